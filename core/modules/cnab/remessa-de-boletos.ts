import { escreverRemessaCnab, recusaDoDocumento, type TituloAEnviar } from '../../formats/cnab/index.js';
import { formatarData, formatarInstante, garantido, Recusa, type Data } from '../../kernel/index.js';
import { larguraDoLeiaute } from '../guias/index.js';
import type { FormatoDeRemessa, ItemAEnviar } from '../remessas/index.js';
import { numeroDoDocumentoDe } from './boletos-citados.js';

function tituloDe({ instrucao, cobranca, guia }: ItemAEnviar): TituloAEnviar | Recusa {
  const { cpfCnpj: documento, logradouro: endereco, bairro, ...pagador } = garantido(cobranca.pagador);
  return (
    recusaDoDocumento(
      documento,
      `de ${pagador.nome}`,
      'Baixe o boleto e emita a guia por um convênio de arrecadação.',
    ) ?? {
      instrucao,
      nossoNumero: garantido(cobranca.nossoNumero),
      numeroDoDocumento: numeroDoDocumentoDe(guia),
      emissao: guia.emitidaEm,
      vencimento: guia.vencimento,
      valor: guia.valor,
      pagador: { ...pagador, documento, endereco, bairro: bairro ?? '' },
    }
  );
}

function recusaDoVencido({ instrucao, guia }: ItemAEnviar, hoje: Data): Recusa | undefined {
  if (instrucao !== 'registrar' || guia.vencimento >= hoje) return undefined;
  const causa = `O boleto venceu em ${formatarData(guia.vencimento)}, antes de ir ao banco.`;
  return new Recusa('OPERACAO_RECUSADA', `${causa} Baixe-o e emita a segunda via.`);
}

export const remessaDeBoletos: FormatoDeRemessa<TituloAEnviar> = {
  modalidade: 'boleto',
  atende: ({ boleto }) => boleto?.envio === 'remessa',
  preparar: (act, _, itens) => Promise.resolve(itens.map((item) => recusaDoVencido(item, act.hoje) ?? tituloDe(item))),
  escrever(act, { convenio, nsa }, titulos) {
    const { conta, beneficiario, leiaute, diasParaBaixa } = garantido(convenio.boleto);
    const conteudo = escreverRemessaCnab({
      ...{ conta, nsa, diasParaBaixa, titulos },
      largura: larguraDoLeiaute(leiaute),
      beneficiario: { nome: beneficiario.nome, documento: beneficiario.cnpj },
      data: act.hoje,
      hora: `${formatarInstante(act.app.clock(), act.tenant.fuso).slice(-5).replace(':', '')}00`,
    });
    // Eight characters, as some banks' programs demand.
    return { nome: `CB${String(nsa).padStart(6, '0')}.REM`, conteudo };
  },
};
