import { recordChanges, sql, type Act, type Sql } from '../../platform/index.js';
import { COMUNICACOES } from './comunicacao.js';

async function retirar(act: Act, quais: Sql): Promise<void> {
  const retiradas = await act.query<{ id: string }>(sql`
    update comunicacao set sem_efeito_em = ${act.hoje}, decurso_em = null, vez = null
    where id = any(array(
      select t.id from ${COMUNICACOES}
      where ${quais} and m.exige_ciencia and t.ciente_em is null and t.sem_efeito_em is null
        and coalesce(t.decurso_em >= ${act.hoje}, true)
      for no key update of t skip locked))
    returning id`);
  if (retiradas.length === 0) return;
  const [antes, depois] = [{ semEfeitoEm: null }, { semEfeitoEm: act.hoje }];
  await recordChanges(
    act,
    retiradas.map(({ id }) => ({ assunto: 'comunicacao', assuntoId: id, antes, depois })),
  );
}

/**
 * For messages whose subject has ended: those that still await ciência will never have one. A lapse counts even if it
 * is not yet recorded. So does a reading under way, which is not waited for, so the caller may hold any lock.
 */
export async function deixarSemEfeito(
  act: Act,
  quais: { readonly ids: readonly (string | null)[] } | { readonly referenciaIds: readonly string[] },
): Promise<void> {
  const [coluna, ids] = 'ids' in quais ? [sql`t.id`, quais.ids] : [sql`m.referencia_id`, quais.referenciaIds];
  if (ids.some(Boolean)) await retirar(act, sql`${coluna} = any(${ids}::uuid[])`);
}
