// Cancelling an assessment gives up as much as any remission, so it meets the same limit and the same second person.
import { Decimal, formatarReais, idsDe, somar, type Centavos } from '../../kernel/index.js';
import { Hook, sql, startTarefa } from '../../platform/index.js';
import type { TipoDeAjuste } from '../ajustes/index.js';
import { baixasPorDebito, debitosPorLancamento, exigirDesbloqueados, travarDebitos } from '../debitos/index.js';
import { cancelarLancamento, travarEmVigor } from './cancelar-lancamentos.js';
import { desfazerLote, emVigorNo, loteDaTarefa } from './desfazer-lote.job.js';
import { CANCELAR, type Lancamento } from './lancamento.js';

const LANCE_DE_NOVO = 'Um lançamento cancelado não volta a valer. Lance de novo: o que foi pago abate o novo.';

/** Lets the module of a lançamento's origin refuse to have it cancelled by itself. */
export const cancelamentoPedido = new Hook<Lancamento>();

export const cancelamentoDeLancamento: TipoDeAjuste<{ lancamentoId: string }, void> = {
  codigo: 'cancelamento_de_lancamento',
  nome: 'Cancelamento de lançamento',
  permissao: CANCELAR,
  async avaliar(act, { lancamentoId }) {
    const lancamento = await travarEmVigor(act, lancamentoId);
    await cancelamentoPedido.run(act, lancamento);
    const { total } = lancamento;
    const debitos = await travarDebitos(act, idsDe((await debitosPorLancamento(act, [lancamentoId])).flat()));
    await exigirDesbloqueados(act, debitos, 'cancelamento');
    const pago = somar(await baixasPorDebito(act, idsDe(debitos)), (baixas) => baixas.pago);
    const efeito = [
      `Os ${formatarReais(total)} deixam de ser devidos, e as guias já emitidas perdem o efeito.`,
      ...(pago > 0n ? [`Já foram pagos ${formatarReais(pago)}, que viram crédito de quem pagou.`] : []),
    ];
    return { valor: total, efeito, alvos: { debito: idsDe(debitos) } };
  },
  async aplicar(act, { lancamentoId }, { motivo }) {
    await cancelarLancamento(act, { lancamentoId, motivo });
  },
  desfazer: LANCE_DE_NOVO,
};

/** Its result is the id of the Tarefa that does the work. */
export const cancelamentoDeLote: TipoDeAjuste<{ tarefaId: string }, string> = {
  codigo: 'cancelamento_de_lote',
  nome: 'Cancelamento de lote',
  permissao: CANCELAR,
  async avaliar(act, { tarefaId }) {
    const { quantos, valor } = await act.one<{ quantos: number; valor: Centavos }>(sql`
      select count(*)::int as quantos, sum(total)::bigint as valor from ${emVigorNo(await loteDaTarefa(act, tarefaId))}`);
    const efeito = [
      `Cancela os lançamentos em vigor de um lote: ${Decimal.de(quantos).formatar()}, no total de ${formatarReais(valor)}.`,
      'Os carnês impressos perdem o efeito, e o que foi pago com eles vira crédito.',
    ];
    return { valor, efeito, alvos: {} };
  },
  aplicar: async (act, { tarefaId }) => startTarefa(act, desfazerLote, await loteDaTarefa(act, tarefaId)),
  desfazer: LANCE_DE_NOVO,
};
