import type pg from 'pg';
import { Recusa } from '../../kernel/index.js';

/** Of a pool's 20. The rest is there for the other towns, however slow or busy this one is. */
export const CONNECTIONS_PER_TENANT = 14;
const WAIT_MS = 30_000;

/** One town's share of a pool's connections, lent in the order asked. */
class Share {
  private lent = 0;
  private readonly waiting = new Set<() => void>();

  async take(): Promise<void> {
    if (this.lent < CONNECTIONS_PER_TENANT) {
      this.lent++;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(wake);
        reject(new Recusa('INDISPONIVEL', 'Há pedidos demais em andamento neste município. Tente de novo.'));
      }, WAIT_MS);
      const wake = () => {
        clearTimeout(timer);
        resolve();
      };
      this.waiting.add(wake);
    });
  }

  giveBack(): void {
    const [next] = this.waiting;
    if (next) {
      this.waiting.delete(next);
      next();
    } else this.lent--;
  }
}

const shares = new WeakMap<pg.Pool, Map<string, Share>>();

function shareOf(pool: pg.Pool, tenantId: string): Share {
  const ofPool = shares.get(pool) ?? new Map<string, Share>();
  const share = ofPool.get(tenantId) ?? new Share();
  shares.set(pool, ofPool.set(tenantId, share));
  return share;
}

export interface Loan {
  readonly client: pg.PoolClient;
  readonly giveBack: (options?: { broken: boolean }) => void;
}

export async function borrow(pool: pg.Pool, tenantId: string): Promise<Loan> {
  const share = shareOf(pool, tenantId);
  await share.take();
  try {
    const client = await pool.connect();
    const giveBack: Loan['giveBack'] = (options) => {
      client.release(options?.broken);
      share.giveBack();
    };
    return { client, giveBack };
  } catch (error) {
    share.giveBack();
    throw error;
  }
}
