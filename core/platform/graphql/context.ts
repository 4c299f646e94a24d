import DataLoader from 'dataloader';
import { lerMotivo } from '../../kernel/index.js';
import type { Area } from '../access/area.js';
import type { Login } from '../access/logins.js';
import { perform, type Act } from '../audit/act.js';
import { performOnce } from '../audit/idempotency.js';
import type { Sql } from '../database/sql.js';
import { Transaction, Tx, type Session } from '../database/transaction.js';
import { Looks } from '../looks/looks.js';

const STATEMENT_SECONDS = 60;

/** Answers many keys with one statement, in their order. */
export type Batch<Key, Value> = (tx: Tx, keys: readonly Key[]) => Promise<readonly Value[]>;

/** What the transport lends to resolvers. */
export interface Connection {
  /** The client's address, as far back as `TRUST_PROXY` allows it to be traced. */
  readonly ip?: string;
  readonly userAgent?: string;
  /** Whose cookie the request reads. */
  readonly area?: Area;
  /** The token or login that came with the request. */
  readonly secret?: string;
  /** Ends when a subscription's client goes away. */
  readonly closed?: AbortSignal;
  /** Sets the login cookie or, with `null`, clears it. Only over HTTP. */
  readonly setLogin?: (login: Login | null) => void;
  /** Sets the cookie that ties a login by provider or certificate to this browser. Only over HTTP. */
  readonly setLoginFlow?: (flow: string) => void;
  /** What that cookie holds. */
  readonly loginFlow?: string;
}

/**
 * One GraphQL request, or one event of a subscription. All its reads share a snapshot, opened on first use;
 * each mutation is an act of its own, after which reads start afresh.
 */
export class Context {
  /** In one object, because Apollo hands resolvers a shallow copy of the context, and both must see the same. */
  private readonly state: {
    reading?: Promise<{ transaction: Transaction; tx: Tx }>;
    loaders: Map<unknown, unknown>;
    finished: boolean;
  } = { loaders: new Map(), finished: false };

  /** For a taxpayer: the condition that the rows `t` of the list being resolved must meet. */
  readonly only?: Sql;
  /** For a taxpayer's subscription: refuses if they could no longer open it. */
  readmit?: (tx: Tx) => Promise<unknown>;
  readonly looks = new Looks();

  constructor(
    public session: Session,
    readonly connection: Connection = {},
  ) {}

  /** The same request, as one resolver must see it. */
  narrowed(changes: Partial<Pick<Context, 'session' | 'only'>>): Context {
    return Object.assign(Object.create(this) as Context, changes);
  }

  async tx(): Promise<Tx> {
    // After an error GraphQL answers without waiting for the other resolvers, which must not open what nobody will close.
    if (this.state.finished) throw new Error('The request has ended');
    const { session } = this;
    this.state.reading ??= Transaction.begin(session.app.pool, session.tenant.id, 'read', STATEMENT_SECONDS).then(
      (transaction) => ({
        transaction,
        tx: new Tx(session, transaction),
      }),
    );
    return (await this.state.reading).tx;
  }

  /** Joins this key to the others that the request wants from the same batch. `name` tells apart batches made on the spot. */
  load<Key, Value>(batch: Batch<Key, Value>, key: Key, name: unknown = batch): Promise<Value> {
    let loader = this.state.loaders.get(name) as DataLoader<Key, Value> | undefined;
    if (!loader) this.state.loaders.set(name, (loader = new DataLoader(async (keys) => batch(await this.tx(), keys))));
    return loader.load(key);
  }

  /** Runs a mutation. With an idempotency key its result is stored, so `work` should give ids rather than records. */
  async act<T>(tipo: string, input: object, work: (act: Act) => Promise<T>): Promise<T> {
    await this.release();
    const { chaveIdempotencia: key, motivo: typed } = input as {
      chaveIdempotencia?: string | null;
      motivo?: string | null;
    };
    const motivo = typed?.trim() ? lerMotivo(typed) : null;
    return typeof key === 'string'
      ? performOnce(this.session, { tipo, motivo }, { key, input }, work)
      : perform(this.session, { tipo, motivo }, work);
  }

  /**
   * Gives the connection back and forgets what was loaded. Whatever opens its own transactions takes its session from here,
   * as it must not wait for a connection while it holds one.
   */
  async release(): Promise<Session> {
    const { reading } = this.state;
    this.state.reading = undefined;
    this.state.loaders = new Map();
    await reading?.then(
      ({ transaction }) => transaction.end('rollback'),
      () => undefined,
    );
    return this.session;
  }

  /** For a subscription's next value. Whoever sends it must `finish` again. */
  reopen(): Promise<Tx> {
    this.state.finished = false;
    return this.tx();
  }

  /** Also writes the log of looks, so an answer goes out only after this has succeeded. */
  async finish(): Promise<void> {
    this.state.finished = true;
    await Promise.all([this.release(), this.looks.record(this.connection.ip)]);
  }
}
