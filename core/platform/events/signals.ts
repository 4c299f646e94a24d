import { EventEmitter } from 'node:events';
import pg from 'pg';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import type { Logger } from '../logger.js';

const CHANNEL = 'erario';
const RECONNECT_MS = 1000;

/** Topics that a signal can have. They carry ids at most, since any connection can listen. */
export const topics = {
  work: 'work',
  events: (tenantId: string) => `events:${tenantId}`,
  tarefa: (tarefaId: string) => `tarefa:${tarefaId}`,
};

/** Wakes whoever waits on `topic`, in any process, once the transaction commits. */
export async function signal(tx: Tx, topic: string): Promise<void> {
  await tx.query(sql`select pg_notify(${CHANNEL}, ${topic})`);
}

/** PostgreSQL's NOTIFY, used only to cut waits short: every waiter also looks for itself, so a lost signal loses nothing. */
export class Signals {
  private readonly emitter = new EventEmitter().setMaxListeners(0);
  private client?: pg.Client;
  private retryAt = 0;
  private closed = false;

  constructor(
    private readonly url: string,
    private readonly log: Logger,
  ) {}

  /** Yields at once, then after each signal or every `everyMs`, until `stop`. A signal during the loop's body counts. */
  async *ticks(topic: string, everyMs: number, stop?: AbortSignal): AsyncGenerator<void> {
    let wake = (): void => undefined;
    const onSignal = () => wake();
    this.emitter.on(topic, onSignal);
    stop?.addEventListener('abort', onSignal);
    try {
      while (!stop?.aborted && !this.closed) {
        this.listen();
        const woken = new Promise<void>((resolve) => (wake = resolve));
        yield;
        const timer = setTimeout(onSignal, everyMs);
        await woken;
        clearTimeout(timer);
      }
    } finally {
      this.emitter.off(topic, onSignal);
      stop?.removeEventListener('abort', onSignal);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const topic of this.emitter.eventNames()) this.emitter.emit(topic);
    await this.client?.end();
  }

  private listen(): void {
    if (this.client || Date.now() < this.retryAt) return;
    const client = (this.client = new pg.Client({
      connectionString: this.url,
      application_name: 'erario',
      keepAlive: true,
    }));
    const drop = (error: unknown) => {
      if (this.client !== client || this.closed) return;
      this.log.warn({ err: error }, 'signal connection lost; polling until it is back');
      this.client = undefined;
      this.retryAt = Date.now() + RECONNECT_MS;
      client.end().catch(() => undefined);
    };
    client.on('error', drop);
    client.on('notification', ({ payload }) => this.emitter.emit(payload ?? ''));
    client
      .connect()
      .then(() => client.query(`listen ${CHANNEL}`))
      .catch(drop);
  }
}
