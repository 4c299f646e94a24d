import type { Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import { insertRows, newId, sql, type Act, type Batch, type Sql } from '../../platform/index.js';
import { NOMES_DAS_FASES } from '../parametros/index.js';
import { rotulosDosBloqueios, type Bloqueio } from './bloqueios.js';
import type { Debito } from './debito.js';
import { mudancasPorDebito } from './fatos.js';

export { FaseEnum } from '../parametros/index.js';

export const faseDe = ({ fases }: Pick<Debito, 'fases'>): Fase => fases.at(-1)?.fase ?? 'exercicio';

/** For papers: `['Em dívida ativa', 'No cartório']`. Empty for a debt in ordinary collection that nothing holds. */
export const andamentoDaCobranca = (fase: Fase, bloqueios: readonly Bloqueio[], dia: Data): string[] => [
  ...(fase === 'exercicio' ? [] : [NOMES_DAS_FASES[fase]]),
  ...rotulosDosBloqueios(bloqueios, dia),
];

export const fasePorDebito: Batch<string, Fase> = async (tx, ids) =>
  (await mudancasPorDebito(tx, ids)).map((fases) => faseDe({ fases }));

/** The same, in SQL. */
export const faseDoDebito = (id: Sql): Sql =>
  sql`coalesce((select fase from mudanca_de_fase where debito_id = ${id} order by desde desc, id desc limit 1), 'exercicio')`;

/** From now on these debts' movimentos carry this phase, and from the day after `desde` they bear its charges. The caller has locked them. */
export function mudarFase(act: Act, debitoIds: readonly string[], fase: Fase, desde = act.hoje): Promise<void> {
  return insertRows(
    act,
    'mudanca_de_fase',
    debitoIds.map((debitoId) => ({ debitoId, id: newId(), fase, desde, atoId: act.atoId })),
  );
}
