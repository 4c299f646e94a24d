import { createPostgresBackend, Queue, Worker, type Processor, type WorkerOptions } from 'bullmq';
import { Redis } from 'ioredis';
import type { App } from '../core/platform/app.js';
import type { QueueName } from '../core/platform/jobs/queues.js';
import type { RoutineRun } from '../core/platform/jobs/routine.js';

/** A queue only wakes a worker: what there is to do, and how far it has got, is in PostgreSQL. */
export interface Wake {
  readonly tenant: string;
  readonly tarefaId?: string;
  readonly routine?: RoutineRun;
}

type Tuning = Omit<WorkerOptions, 'connection'>;

/** Where BullMQ keeps its queues. */
export interface Backend {
  queue(name: QueueName): Pick<Queue<Wake>, 'add' | 'close' | 'on'>;
  worker(name: QueueName, processor: Processor<Wake>, tuning: Tuning): Pick<Worker<Wake>, 'close' | 'on'>;
  close(): void;
}

function onPostgres(connectionString: string): Backend {
  const connection = { connectionString, max: 2 };
  return {
    queue: (name) => new Queue(name, { connection }, createPostgresBackend) as unknown as Queue<Wake>,
    worker: (name, processor, tuning) =>
      new Worker(name, processor, { ...tuning, connection }, createPostgresBackend) as unknown as Worker<Wake>,
    close: () => undefined,
  };
}

function onRedis(url: string, app: App): Backend {
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  connection.on('error', (error) => app.log.warn({ err: error }, 'Redis connection failed'));
  return {
    queue: (name) => new Queue<Wake>(name, { connection, prefix: 'erario' }),
    worker: (name, processor, tuning) => new Worker<Wake>(name, processor, { ...tuning, connection, prefix: 'erario' }),
    close: () => connection.disconnect(),
  };
}

export function backendOf(app: App): Backend {
  const { redisUrl, databaseUrl } = app.settings;
  return redisUrl ? onRedis(redisUrl, app) : onPostgres(databaseUrl);
}
