import type { App } from '../core/platform/app.js';
import { runSql } from '../core/platform/database/pool.js';
import { sql } from '../core/platform/database/sql.js';
import { read } from '../core/platform/database/transaction.js';
import { topics } from '../core/platform/events/signals.js';
import type { QueueName } from '../core/platform/jobs/queues.js';
import { ROUTINE_IS_DUE, type RoutineRun } from '../core/platform/jobs/routine.js';
import { jobOf, type Tarefa } from '../core/platform/jobs/tarefa.js';
import { openSession } from '../core/platform/tenancy/tenant.js';
import type { Wake } from './backend.js';

const SWEEP_MS = 1000;
/** In one sweep. A backlog of one kind does not hide the others. */
const TAREFAS_OF_A_KIND = 50;

/** A job whose id is already queued is not queued again. */
export type Enqueue = (queue: QueueName, jobId: string, wake: Wake) => Promise<unknown>;

async function sweepTenant(app: App, slug: string, enqueue: Enqueue): Promise<void> {
  const session = await openSession(app, slug);
  const tarefas = await read(session, (tx) =>
    tx.query<Tarefa>(sql`
      select id, tipo, execucao from (
        select *, row_number() over (partition by tipo order by id) as vez from tarefa
        where estado in ('PENDENTE', 'EXECUTANDO') and disponivel_em <= now()
      ) t where vez <= ${TAREFAS_OF_A_KIND} order by id`),
  );
  for (const queue of ['events', 'deliveries', 'messages'] as const)
    await enqueue(queue, session.tenant.id, { tenant: slug });
  // The attempt is in the id, so the job of a worker that died does not stand in the way of the next.
  for (const { id, tipo, execucao } of tarefas)
    await enqueue(jobOf(app, tipo).queue, `${id}-${execucao}`, { tenant: slug, tarefaId: id });

  const routines = await read(session, (tx) =>
    tx.query<RoutineRun & { execucao: bigint }>(sql`select nome, chave, execucao from rotina where ${ROUTINE_IS_DUE}`),
  );
  for (const { execucao, ...routine } of routines) {
    const jobId = encodeURIComponent([session.tenant.id, routine.nome, routine.chave, execucao].join('-'));
    await enqueue('routines', jobId, { tenant: slug, routine });
  }
}

/** Queues whatever PostgreSQL says is waiting, on each signal and every second, so a lost queue loses no work. */
export async function sweep(app: App, enqueue: Enqueue, stop: AbortSignal): Promise<void> {
  const report = (tenant?: string) => (error: unknown) => {
    if (!stop.aborted) app.log.error({ err: error, tenant }, 'sweep failed');
    return [];
  };
  for await (const _ of app.signals.ticks(topics.work, SWEEP_MS, stop)) {
    const tenants = await runSql<{ slug: string }>(app.pool, sql`select slug from tenants_com_trabalho()`).catch(
      report(),
    );
    for (const { slug } of tenants) await sweepTenant(app, slug, enqueue).catch(report(slug));
  }
}
