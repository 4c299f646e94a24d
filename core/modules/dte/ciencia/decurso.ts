import { idsDe, type Data } from '../../../kernel/index.js';
import {
  allOf,
  isTransient,
  perform,
  read,
  sql,
  when,
  type Routine,
  type Session,
  type Tx,
} from '../../../platform/index.js';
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
    if (ids.length === 1) {
      session.app.log.error({ err: error, comunicacao: ids[0] }, 'a lapse was not recorded');
      return;
    }
    const metade = Math.ceil(ids.length / 2);
    for (const parte of [ids.slice(0, metade), ids.slice(metade)]) await registrar(session, parte);
  }
}

interface Vencida {
  readonly id: string;
  readonly decursoEm: Data;
}

/** In the order of their index, so that each page costs the same however many lapse on one day. */
function vencidasDepoisDe(tx: Tx, ultima?: Vencida): Promise<Vencida[]> {
  const depois = allOf([
    when(ultima, ({ decursoEm, id }) => sql`(decurso_em, id) > (${decursoEm}::date, ${id}::uuid)`),
  ]);
  return tx.query(sql`
    select id, decurso_em from ${SEM_CIENCIA} and decurso_em < ${tx.hoje} and ${depois}
    order by decurso_em, id limit ${POR_ATO}`);
}

export const decursoDePrazo: Routine = {
  nome: 'decurso-de-prazo',
  async run(session, _chave, stop) {
    let ultima: Vencida | undefined;
    do {
      const vencidas = await read(session, (tx) => vencidasDepoisDe(tx, ultima));
      if (vencidas.length > 0) await registrar(session, idsDe(vencidas));
      ultima = vencidas[POR_ATO - 1];
    } while (ultima && !stop.aborted);
    return (await read(session, (tx) => tx.first(sql`select from ${SEM_CIENCIA} limit 1`))) ? UMA_HORA : null;
  },
};
