import {
  descreverBeneficiario,
  ehDaConta,
  identificarRetornosCnab,
  larguraDoCnab,
  lerCnab,
  type Largura,
  type OcorrenciaLida,
  type RemessaCnab,
  type RetornoCnab,
} from '../../formats/cnab/index.js';
import { Recusa, somar } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import type { FormatoDeRetorno, LinhaPaga, RetornoLido } from '../arrecadacao/index.js';
import type { Convenio } from '../guias/index.js';
import { aplicarOcorrencias } from './aplicar-ocorrencias.js';
import { boletosCitados, type Citacao } from './boletos-citados.js';
import { aplicarEstornos } from './estornar.js';

interface RetornoDeBoletos extends RetornoLido, Pick<RetornoCnab, 'banco' | 'beneficiario'> {
  readonly pagamentos: readonly (LinhaPaga & Citacao)[];
  readonly outras: readonly OcorrenciaLida[];
}

const recusar = (mensagem: string) => new Recusa('ARQUIVO_INVALIDO', mensagem);

function linhaPagaDe({ nsr, linha, nossoNumero, tarifa, creditadoEm, agencia, ...paga }: OcorrenciaLida) {
  const doBanco = { nsr, linha, tarifa, creditadoEm, agencia, valor: paga.pago, pagoEm: paga.ocorridoEm };
  return { ...doBanco, referencia: nossoNumero, canal: 'boleto', nossoNumero, face: paga.valor, paga };
}

function retornoDe(arquivo: RemessaCnab | RetornoCnab): RetornoDeBoletos {
  if (arquivo.sentido === 'remessa') throw recusar('Este arquivo é uma remessa ao banco, e não um retorno.');
  const { banco, beneficiario, nsa, numerado, data, impressaoDigital, ocorrencias } = arquivo;
  const identidade = { nsa: nsa ?? 0, serie: numerado ? '' : data };
  const outras = ocorrencias.filter(({ tipo }) => tipo !== 'pagamento');
  const pagamentos = ocorrencias.filter(({ tipo }) => tipo === 'pagamento').map(linhaPagaDe);
  const tarifasAvulsas = somar(outras, ({ tarifa }) => tarifa);
  return { banco, beneficiario, ...identidade, data, impressaoDigital, tarifasAvulsas, pagamentos, outras };
}

async function convenioDe(act: Act, { banco, beneficiario }: RetornoDeBoletos): Promise<Convenio> {
  const doBanco = await act.query<Convenio>(
    sql`select * from convenio where modalidade = 'boleto' and banco = ${banco}`,
  );
  const [convenio, outro] = doBanco.filter(({ boleto }) => boleto && ehDaConta(beneficiario, boleto.conta));
  if (convenio && !outro) return convenio;
  const deQuem = `O retorno é de boletos do banco ${banco}, ${descreverBeneficiario(beneficiario)}`;
  if (outro) throw recusar(`${deQuem}, e mais de um convênio usa essa conta. Corrija a conta do que estiver errado.`);
  throw recusar(
    `${deQuem}, que ${act.tenant.nome} não tem. ` +
      'Confira se o arquivo é deste município; se for, cadastre o convênio e envie-o de novo.',
  );
}

export function retornoDeBoletos(largura: Largura): FormatoDeRetorno<RetornoDeBoletos> {
  return {
    formato: `cnab${largura}`,
    reconhece: (bytes) => larguraDoCnab(bytes) === largura,
    cabecalhos: (bytes) => identificarRetornosCnab(bytes, largura),
    ler: (bytes) => lerCnab(bytes).map(retornoDe),
    convenioDe,
    async destinos(act, linhas, convenio) {
      const boletos = await boletosCitados(act, convenio, linhas);
      return boletos.map((boleto) => ({ cobrancaId: boleto?.id ?? null, guiaId: boleto?.guiaId ?? null }));
    },
    semGuia: (nossoNumero) => `Nenhum boleto do município tem o nosso número ${nossoNumero} e o valor desta linha.`,
    concluir: async (act, { outras }, retorno) => [
      ...(await aplicarOcorrencias(act, retorno, outras)),
      ...(await aplicarEstornos(act, retorno)),
    ],
  };
}
