import { garantido } from '../../kernel/index.js';
import { SYSTEM } from '../access/actor.js';
import { sql, type Sql } from '../database/sql.js';
import { write, type Session, type Tx } from '../database/transaction.js';
import { signal, topics } from '../events/signals.js';
import type { App } from '../app.js';

const LEASE_SECONDS = 15;
const HEARTBEAT_MS = 3000;
const MAX_BACKOFF_SECONDS = 600;

/**
 * Work that a town does by itself, on a schedule or when woken: polling a bank, delivering a webhook. It keeps its progress
 * in its own tables, and must be safe to run again, since a worker may die halfway.
 */
export interface Routine {
  readonly nome: string;
  /** `chave` says for what, such as a webhook's id. Gives the seconds until the next run, or `null` to sleep until woken. */
  run(session: Session, chave: string, stop: AbortSignal): Promise<number | null>;
}

export interface RoutineRun {
  readonly nome: string;
  readonly chave: string;
}

/** A reservation that has lapsed is a dead worker's. */
export const ROUTINE_IS_DUE = sql`coalesce(reservada_ate, executar_em) <= now()`;

const inSeconds = (seconds: number | null | Sql) => sql`clock_timestamp() + make_interval(secs => ${seconds})`;

/** Has the routine run once the transaction commits, or that much later. If it is running, it runs again afterwards. */
export async function wake(tx: Tx, { nome }: Pick<Routine, 'nome'>, chave = '', seconds = 0): Promise<void> {
  await tx.query(sql`
    insert into rotina (nome, chave, executar_em) values (${nome}, ${chave}, ${inSeconds(seconds)})
    on conflict (tenant_id, nome, chave) do update set executar_em = least(rotina.executar_em, excluded.executar_em)`);
  await signal(tx, topics.work);
}

const routineOf = (app: App, nome: string): Routine =>
  garantido(
    app.all('routines').find((routine) => routine.nome === nome),
    `the routine ${nome}`,
  );

/** Runs a routine that is due and in nobody's hands. One that throws is tried again, later each time. */
export async function runRoutine(session: Session, { nome, chave }: RoutineRun, stop: AbortSignal): Promise<void> {
  const it = sql`nome = ${nome} and chave = ${chave}`;
  const claimed = await write(session, (tx) =>
    tx.first<{ execucao: bigint }>(sql`
      update rotina set executar_em = null, reservada_ate = ${inSeconds(LEASE_SECONDS)}, execucao = execucao + 1
      where ${it} and ${ROUTINE_IS_DUE} returning execucao`),
  );
  if (!claimed) return;
  const update = (changes: Sql) =>
    write(session, (tx) =>
      tx.query(
        sql`update rotina set ${changes} where ${it} and execucao = ${claimed.execucao} and reservada_ate is not null`,
      ),
    );
  const release = (seconds: number | null | Sql, falhas: Sql) =>
    update(sql`reservada_ate = null, executar_em = least(executar_em, ${inSeconds(seconds)}), falhas = ${falhas}`);
  const heartbeat = setInterval(() => {
    update(sql`reservada_ate = ${inSeconds(LEASE_SECONDS)}`).catch((error: unknown) =>
      session.app.log.warn({ err: error, rotina: nome }, 'heartbeat failed'),
    );
  }, HEARTBEAT_MS);

  try {
    const next = await routineOf(session.app, nome).run({ ...session, actor: SYSTEM }, chave, stop);
    await release(stop.aborted ? 0 : next, sql`0`);
  } catch (error) {
    await release(sql`least(2 ^ least(falhas, 10), ${MAX_BACKOFF_SECONDS})`, sql`falhas + 1`);
    if (!stop.aborted) throw error;
  } finally {
    clearInterval(heartbeat);
  }
}
