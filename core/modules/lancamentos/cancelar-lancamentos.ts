import { encontrado, garantido, idsDe, lerMotivo, Recusa, somar, type Centavos } from '../../kernel/index.js';
import { emit, loadAll, recordChanges, sql, type Act } from '../../platform/index.js';
import { baixasPorDebito, cancelarDebitos, debitosPorLancamento, travarDebitos } from '../debitos/index.js';
import { deixarSemEfeito } from '../dte/index.js';
import { eventoDe, travarLancamentos, type Lancamento } from './lancamento.js';

export interface Cancelamento {
  readonly lancamento: Lancamento;
  /** What had been paid on it, and is now credit. */
  readonly pago: Centavos;
}

/** The caller has locked the lançamentos, and they are in force. */
export async function cancelarLancamentos(act: Act, lancamentos: readonly Lancamento[]): Promise<Cancelamento[]> {
  const ids = idsDe(lancamentos);
  const debitosDe = await loadAll(act, debitosPorLancamento, ids);
  const debitoIds = idsDe(await travarDebitos(act, idsDe(ids.flatMap(debitosDe))));
  const baixasDe = await loadAll(act, baixasPorDebito, debitoIds);

  await act.query(sql`update lancamento set cancelamento_id = ${act.atoId} where id = any(${ids})`);
  await recordChanges(
    act,
    ids.map((id) => ({
      assunto: 'lancamento',
      assuntoId: id,
      antes: { cancelado: false },
      depois: { cancelado: true },
    })),
  );
  await emit(act, 'lancamento.cancelado', lancamentos.map(eventoDe));
  await deixarSemEfeito(act, { referenciaIds: ids });
  await cancelarDebitos(act, debitoIds);
  return lancamentos.map((lancamento) => ({
    lancamento,
    pago: somar(debitosDe(lancamento.id), ({ id }) => baixasDe(id).pago),
  }));
}

export async function travarEmVigor(act: Act, lancamentoId: string): Promise<Lancamento> {
  const lancamento = encontrado((await travarLancamentos(act, [lancamentoId]))[0], 'o lançamento', 'lancamentoId');
  if (!lancamento.cancelamentoId) return lancamento;
  throw new Recusa('OPERACAO_RECUSADA', 'O lançamento já foi cancelado ou revisto.', 'lancamentoId');
}

export async function cancelarLancamento(
  act: Act,
  pedido: { lancamentoId: string; motivo: string },
): Promise<Cancelamento> {
  lerMotivo(pedido.motivo);
  return garantido((await cancelarLancamentos(act, [await travarEmVigor(act, pedido.lancamentoId)]))[0]);
}
