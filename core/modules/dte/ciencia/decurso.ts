import { idsDe } from '../../../kernel/index.js';
import { FIRST_ID, isTransient, perform, read, sql, type Routine, type Session } from '../../../platform/index.js';
import { comunicacoesEmDia } from './dar-ciencia.js';

const POR_ATO = 500;
const UMA_HORA = 3600;
const SEM_CIENCIA = sql`comunicacao where ciente_em is null and decurso_em is not null`;

/** One that fails is tried again next time, and holds up no other. */
async function registrar(session: Session, ids: readonly string[]): Promise<void> {
  try {
    await perform(session, { tipo: 'cienciaPorDecurso' }, (act) => comunicacoesEmDia(act, ids));
  } catch (error) {
    if (isTransient(error)) throw error;
    if (ids.length === 1) return session.app.log.error({ err: error, comunicacao: ids[0] }, 'a lapse was not recorded');
    const metade = Math.ceil(ids.length / 2);
    for (const parte of [ids.slice(0, metade), ids.slice(metade)]) await registrar(session, parte);
  }
}

export const decursoDePrazo: Routine = {
  nome: 'decurso-de-prazo',
  async run(session, _chave, stop) {
    for (let depoisDe: string | undefined = FIRST_ID; depoisDe && !stop.aborted;) {
      const cursor = depoisDe;
      const vencidas: { id: string }[] = await read(session, (tx) =>
        tx.query(
          sql`select id from ${SEM_CIENCIA} and decurso_em < ${tx.hoje} and id > ${cursor} order by id limit ${POR_ATO}`,
        ),
      );
      if (vencidas.length > 0) await registrar(session, idsDe(vencidas));
      depoisDe = vencidas[POR_ATO - 1]?.id;
    }
    return (await read(session, (tx) => tx.first(sql`select from ${SEM_CIENCIA} limit 1`))) ? UMA_HORA : null;
  },
};
