import type pg from 'pg';

/** Fixed, because on PostgreSQL a new queue needs a sequence that the server's role may not create. */
export const QUEUES = ['documents', 'bank-files', 'batches', 'events', 'deliveries', 'messages', 'routines'] as const;

export type QueueName = (typeof QUEUES)[number];

/** Creates BullMQ's tables and each queue's sequence, as the owner. They hold ids only, never a town's data. */
export async function migrateQueues(owner: pg.ClientBase): Promise<void> {
  const { runMigrations } = await import('bullmq');
  await runMigrations(owner);
  await owner.query('select bullmq.next_job_id(unnest($1::text[]))', [QUEUES]);
}
