import { setTimeout as sleep } from 'node:timers/promises';
import { garantido } from '../core/kernel/index.js';
import type { App } from '../core/platform/app.js';
import { deliverToPlugins } from '../core/platform/events/deliver-to-plugins.js';
import { publishEvents } from '../core/platform/events/outbox.js';
import { QUEUES, type QueueName } from '../core/platform/jobs/queues.js';
import { runRoutine } from '../core/platform/jobs/routine.js';
import { runTarefa } from '../core/platform/jobs/run-tarefa.js';
import { deliverMessages } from '../core/platform/messages/deliver.js';
import { openSession } from '../core/platform/tenancy/tenant.js';
import { backendOf, type Wake } from './backend.js';
import { keepPurging } from './purge.js';
import { sweep, type Enqueue } from './sweeper.js';

/** Each kind of work has its own queue, so a batch does not hold up a clerk's PDF, nor a slow plugin the events. */
const CONCURRENCY: Record<QueueName, number> = {
  documents: 3,
  'bank-files': 2,
  batches: 2,
  events: 2,
  deliveries: 3,
  messages: 3,
  // They mostly wait for other systems, and hold no connection meanwhile.
  routines: 16,
};

/** BullMQ's defaults would leave a killed worker's job locked for a minute. */
const LOCKS = { lockDuration: 15_000, stalledInterval: 5000 };

/** A finished job goes at once, even one that failed: the sweeper queues it again if there is still work to do. */
const FORGET = { removeOnComplete: true, removeOnFail: true };

const QUEUE_CLOSE_MS = 5000;

async function work(app: App, queue: QueueName, { tenant, tarefaId, routine }: Wake, stop: AbortSignal): Promise<void> {
  try {
    const session = await openSession(app, tenant);
    if (tarefaId) await runTarefa(session, tarefaId, stop);
    else if (routine) await runRoutine(session, routine, stop);
    else if (queue === 'events') await publishEvents(session);
    else if (queue === 'messages') await deliverMessages(session, stop);
    else await deliverToPlugins(session, stop);
  } catch (error) {
    app.log.error({ err: error, tenant, tarefa: tarefaId, rotina: routine?.nome }, 'job failed');
  }
}

export interface RunningWorkers {
  /** Each Tarefa under way commits its chunk and is left for the next worker. */
  close(): Promise<void>;
}

export function startWorkers(app: App): RunningWorkers {
  const stop = new AbortController();
  const backend = backendOf(app);
  const running = new Set<Promise<void>>();
  const processor =
    (queue: QueueName) =>
    ({ data }: { data: Wake }) => {
      const job = work(app, queue, data, stop.signal).finally(() => running.delete(job));
      running.add(job);
      return job;
    };

  const queues = new Map(QUEUES.map((name) => [name, backend.queue(name)]));
  const workers = QUEUES.map((name) =>
    backend.worker(name, processor(name), { ...LOCKS, concurrency: CONCURRENCY[name] }),
  );
  const warn = (error: Error) => app.log.warn({ err: error }, 'queue failed');
  for (const queue of queues.values()) queue.on('error', warn);
  for (const worker of workers) worker.on('error', warn);

  const enqueue: Enqueue = (name, jobId, wake) => garantido(queues.get(name)).add(name, wake, { jobId, ...FORGET });
  const sweeping = sweep(app, enqueue, stop.signal);
  const purging = keepPurging(app, stop.signal);

  return {
    async close() {
      stop.abort();
      const closed = Promise.all([sweeping, ...workers.map((worker) => worker.close())]).then(() =>
        Promise.all([...queues.values()].map((queue) => queue.close())),
      );
      await Promise.all([...running, purging]);
      // With Redis down, BullMQ would wait for it for ever.
      await Promise.race([closed.catch(warn), sleep(QUEUE_CLOSE_MS, undefined, { ref: false })]);
      backend.close();
    },
  };
}
