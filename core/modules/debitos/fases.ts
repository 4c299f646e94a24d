import type { Fase } from '../../legislacao/index.js';
import { enumOf, insertRows, newId, sql, type Act, type Batch, type Sql } from '../../platform/index.js';
import type { Debito } from './debito.js';
import { mudancasPorDebito } from './fatos.js';

export const FaseEnum = enumOf<Fase>('Fase', 'Até onde a cobrança de um débito chegou.', {
  exercicio: 'Em cobrança ordinária.',
  divida_ativa: 'Inscrito em dívida ativa.',
  protesto: 'Levado a protesto.',
  execucao: 'Em execução fiscal.',
});

export const faseDe = ({ fases }: Pick<Debito, 'fases'>): Fase => fases.at(-1)?.fase ?? 'exercicio';

export const fasePorDebito: Batch<string, Fase> = async (tx, ids) =>
  (await mudancasPorDebito(tx, ids)).map((fases) => faseDe({ fases }));

/** The same, in SQL. */
export const faseDoDebito = (id: Sql): Sql =>
  sql`coalesce((select fase from mudanca_de_fase where debito_id = ${id} order by desde desc, id desc limit 1), 'exercicio')`;

/** From now on these debts' movimentos carry this phase, and from tomorrow they bear its charges. The caller has locked them. */
export function mudarFase(act: Act, debitoIds: readonly string[], fase: Fase): Promise<void> {
  return insertRows(
    act,
    'mudanca_de_fase',
    debitoIds.map((debitoId) => ({ debitoId, id: newId(), fase, desde: act.hoje, atoId: act.atoId })),
  );
}
