import {
  descreverResultado,
  foiDebitado,
  foiRecusado,
  lerDebitoAutomatico,
  pareceDebitoAutomatico,
  type ArquivoDeDebito,
} from '../../formats/debito-automatico/index.js';
import { identificarRetornos } from '../../formats/febraban/index.js';
import { formatarData, formatarReais, idsDe, indexar, Recusa } from '../../kernel/index.js';
import { sql, updateRows, type Act, type Ocorrencia } from '../../platform/index.js';
import { convenioDoRetorno, type FormatoDeRetorno, type Retorno, type RetornoLido } from '../arrecadacao/index.js';
import { cobrancaPorChave, rejeitarCobrancas } from '../guias/index.js';
import { confirmarRemessa } from '../remessas/index.js';
import { receberOpcoes } from './opcoes-do-banco.js';

type Lido = ArquivoDeDebito & RetornoLido;

const aviso = (linha: number, mensagem: string): Ocorrencia => ({
  tipo: 'AVISO',
  referencia: `Linha ${linha}`,
  mensagem,
});

function comoRetorno(arquivo: ArquivoDeDebito): Lido {
  if (arquivo.sentido === 'remessa')
    throw new Recusa('ARQUIVO_INVALIDO', 'Este arquivo é uma remessa de débito automático ao banco, e não um retorno.');
  const pagamentos = arquivo.resultados
    .filter(foiDebitado)
    .map(({ nsr, linha, valor, data, referencia, ...conta }) => ({
      ...{ nsr, linha, valor, tarifa: 0n, pagoEm: data, creditadoEm: null },
      // A debit that another system asked for may carry no text of ours.
      referencia: referencia || conta.cliente,
      canal: 'débito automático',
      agencia: conta.agencia,
    }));
  return { ...arquivo, pagamentos };
}

async function cobrancasCitadas(act: Act, convenioId: string, linhas: readonly { referencia: string }[]) {
  const cobrancas = await cobrancaPorChave(
    act,
    linhas.map(({ referencia }) => referencia),
  );
  return cobrancas.map((cobranca) => (cobranca?.convenioId === convenioId ? cobranca : undefined));
}

/** A request may get several answers, in any order. The one that says most is kept. */
function peso(codigo: string | null): number {
  if (codigo === null) return 0;
  if (foiDebitado({ codigo })) return 3;
  return foiRecusado({ codigo }) || codigo === '99' ? 2 : 1;
}

async function anotarResultados(act: Act, { resultados }: Lido, { convenioId }: Retorno): Promise<Ocorrencia[]> {
  const cobrancas = await cobrancasCitadas(act, convenioId, resultados);
  const pedidos = await act.query<{ id: string; resultado: string | null }>(sql`
    select id, resultado from pedido_de_debito where id = any(${idsDe(cobrancas.flatMap((uma) => uma ?? []))})
    order by id for no key update`);
  const pedidoDe = indexar(pedidos, ({ id }) => id);
  const ocorrencias = resultados.flatMap(({ linha, codigo, cliente, valor, data }, indice) => {
    const pedido = pedidoDe.get(cobrancas[indice]?.id ?? '');
    if (pedido && peso(codigo) > peso(pedido.resultado)) pedido.resultado = codigo;
    if (foiDebitado({ codigo }) || codigo === '96' || (codigo === '99' && pedido)) return [];
    const qual = `Cliente ${cliente.trim()}, ${formatarReais(valor)} em ${formatarData(data)}`;
    return aviso(linha, `${qual}${pedido ? '' : ', que o Erário não pediu'}: ${descreverResultado(codigo)}`);
  });
  await updateRows(act, 'pedido_de_debito', pedidos);
  await rejeitarCobrancas(
    act,
    pedidos.flatMap(({ id, resultado }) =>
      resultado && peso(resultado) === 2 ? { id, motivo: descreverResultado(resultado) } : [],
    ),
  );
  return ocorrencias;
}

async function anotarRecibos(act: Act, { recibos }: Lido, { convenioId }: Retorno): Promise<Ocorrencia[]> {
  const ocorrencias = [];
  for (const recibo of recibos) {
    if (await confirmarRemessa(act, convenioId, recibo)) continue;
    const qual = `a remessa nº ${recibo.nsa}, de ${formatarData(recibo.data)}, com ${formatarReais(recibo.total)}`;
    ocorrencias.push(aviso(recibo.linha, `O banco diz ter recebido ${qual}, que não confere com nenhuma em vigor.`));
  }
  return ocorrencias;
}

export const retornoDeDebito: FormatoDeRetorno<Lido> = {
  formato: 'debito_automatico',
  reconhece: pareceDebitoAutomatico,
  cabecalhos: identificarRetornos,
  ler: (bytes) => lerDebitoAutomatico(bytes).map(comoRetorno),
  convenioDe: (act, lido) => convenioDoRetorno(act, 'debito_automatico', lido),
  async destinos(act, linhas, convenio) {
    const cobrancas = await cobrancasCitadas(act, convenio.id, linhas);
    return cobrancas.map((cobranca) => ({ cobrancaId: cobranca?.id ?? null, guiaId: cobranca?.guiaId ?? null }));
  },
  concluir: async (act, lido, retorno) => [
    ...(await anotarResultados(act, lido, retorno)),
    ...(await receberOpcoes(act, lido.opcoes, retorno)),
    ...(await anotarRecibos(act, lido, retorno)),
  ],
};
