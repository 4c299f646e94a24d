import { idsDe, lerTextoOpcional, Recusa } from '../../../kernel/index.js';
import { changed, recordChanges, rowBy, sql, type Act } from '../../../platform/index.js';
import { debitosPorLancamento, travarDebitos } from '../../debitos/index.js';
import { travarEmVigor } from '../../lancamentos/index.js';

export interface Instrucao {
  readonly processo: string | null;
  readonly fundamento: string | null;
}

export const instrucaoPorLancamento = rowBy<Instrucao>('instrucao_do_lancamento', 'lancamentoId');

/** Gives a lançamento the case number or the legal basis that its termo must cite. */
export async function instruirLancamento(
  act: Act,
  pedido: Partial<Instrucao> & { lancamentoId: string },
): Promise<void> {
  const { id } = await travarEmVigor(act, pedido.lancamentoId);
  await travarDebitos(act, idsDe((await debitosPorLancamento(act, [id])).flat()));
  const [antes] = await instrucaoPorLancamento(act, [id]);
  const processo = lerTextoOpcional('processo', pedido.processo, 60);
  const fundamento = lerTextoOpcional('fundamento', pedido.fundamento, 500);
  const mudanca = changed('lancamento', id, antes ?? {}, { processo, fundamento });
  if (!mudanca) return;
  const inscrito = await act.first(
    sql`select from inscricao_em_divida where lancamento_id = ${id} and estornada_em is null`,
  );
  if (inscrito && fundamento !== (antes?.fundamento ?? null)) {
    const saida = 'Para mudar o fundamento legal, estorne a inscrição e inscreva de novo.';
    throw new Recusa('OPERACAO_RECUSADA', `O lançamento já está inscrito. ${saida}`, 'fundamento');
  }
  await act.query(sql`
    insert into instrucao_do_lancamento (lancamento_id, processo, fundamento) values (${id}, ${processo}, ${fundamento})
    on conflict (tenant_id, lancamento_id) do update set processo = excluded.processo, fundamento = excluded.fundamento`);
  await recordChanges(act, [mudanca]);
}
