import { indexar } from '../../kernel/index.js';
import { enumOf, insertRows, newId, sql, type Act, type Batch } from '../../platform/index.js';
import { travarDebitos } from './debito.js';

const FASES = {
  exercicio: 'Em cobrança ordinária.',
  divida_ativa: 'Inscrito em dívida ativa.',
  protesto: 'Levado a protesto.',
  execucao: 'Em execução fiscal.',
};
export type Fase = keyof typeof FASES;
export const FaseEnum = enumOf('Fase', 'Até onde a cobrança de um débito chegou.', FASES);

export const fasePorDebito: Batch<string, Fase> = async (tx, ids) => {
  const mudancas = await tx.query<{ debitoId: string; fase: Fase }>(
    sql`select debito_id, fase from mudanca_de_fase where debito_id = any(${ids}) order by desde, id`,
  );
  const ultima = indexar(mudancas, ({ debitoId }) => debitoId);
  return ids.map((id) => ultima.get(id)?.fase ?? 'exercicio');
};

/** From today on, these debts' movimentos carry this phase. Earlier ones keep theirs. */
export async function mudarFase(act: Act, debitoIds: readonly string[], fase: Fase): Promise<void> {
  const debitos = await travarDebitos(act, debitoIds);
  await insertRows(
    act,
    'mudanca_de_fase',
    debitos.map(({ id }) => ({ debitoId: id, id: newId(), fase, desde: act.hoje, atoId: act.atoId })),
  );
}
