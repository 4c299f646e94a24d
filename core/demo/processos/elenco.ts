import { lerAtores } from '../../modules/processos/index.js';
import { read, sql, type Session } from '../../platform/index.js';
import type { SETORES } from '../setores.js';

/** Somebody who works in one of the demo's sectors. */
export interface Pessoal {
  readonly id: string;
  readonly setorId: string;
  /** With the permissions of their roles, and no others. */
  readonly session: Session;
}

export type Elenco = Record<keyof typeof SETORES, Pessoal>;

export async function lerElenco(session: Session): Promise<Elenco> {
  const servidores = await read(session, (tx) => lerAtores(tx, sql`u.setor_id is not null`));
  return Object.fromEntries(
    servidores.map(({ login, id, setorId, actor }) => [login, { id, setorId, session: { ...session, actor } }]),
  ) as Elenco;
}
