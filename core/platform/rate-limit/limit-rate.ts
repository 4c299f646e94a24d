import { garantido, Recusa } from '../../kernel/index.js';
import { sql, type Sql } from '../database/sql.js';
import { inTransaction, type Session, type Tx } from '../database/transaction.js';
import { fingerprint } from '../secrets.js';
import { networkOf } from './network.js';

/** At most `max` uses of one key in the `minutes` that follow its first. */
export interface RateLimit {
  /** Unique in the installation, as in `portal.consulta.ip`. */
  readonly name: string;
  readonly max: number;
  readonly minutes: number;
}

type Place = Pick<Session, 'app' | 'tenant'>;

/** Each use adds at most one row and removes up to this many that have expired, so the table cannot outgrow its traffic. */
const SWEPT_PER_USE = 20;

function inWords(seconds: number): string {
  const minutes = Math.ceil(seconds / 60);
  const [amount, unit] = minutes > 90 ? [Math.ceil(minutes / 60), 'hora'] : [minutes, 'minuto'];
  return `${amount} ${unit}${amount > 1 ? 's' : ''}`;
}

export class TooManyAttempts extends Recusa {
  constructor(readonly retryAfterSeconds: number) {
    super(
      'MUITAS_TENTATIVAS',
      `Houve tentativas demais em pouco tempo. Tente de novo em ${inWords(retryAfterSeconds)}.`,
    );
  }
}

/** Of one length whatever was typed, and no list of addresses or logins for a passer-by to read. */
const digestOf = (place: Place, key = '') => fingerprint(place, 'rate-limit', networkOf(key));

function runAside<Row>({ app, tenant }: Place, ...statements: Sql[]): Promise<Row[][]> {
  return inTransaction(app.asidePool, tenant.id, 'write', (transaction) =>
    Promise.all(statements.map((statement) => transaction.query<Row>(statement))),
  );
}

/**
 * Counts one use by `key` (`Connection.ip`, a login, an inscrição) and refuses it if it is one too many. The count is shared
 * by all servers, and commits at once: it stands if the request then fails. So call it before an act, which may run twice.
 */
export async function limitRate(place: Place, limit: RateLimit, key: string | undefined): Promise<void> {
  const now = place.app.clock();
  const end = new Date(now.getTime() + limit.minutes * 60_000);
  const [counted] = await runAside<{ usos: number; expiraEm: Date }>(
    place,
    sql`
      insert into limite_de_uso as l (nome, chave, usos, expira_em) values (${limit.name}, ${digestOf(place, key)}, 1, ${end})
      on conflict (tenant_id, nome, chave) do update set
        usos = case when l.expira_em <= ${now} then 1 else l.usos + 1 end,
        expira_em = case when l.expira_em <= ${now} then excluded.expira_em else l.expira_em end
      returning usos, expira_em`,
    sql`
      delete from limite_de_uso where ctid = any(array(
        select ctid from limite_de_uso where expira_em <= ${now} limit ${SWEPT_PER_USE} for update skip locked))`,
  );
  const { usos, expiraEm } = garantido(counted?.[0]);
  if (usos > limit.max) throw new TooManyAttempts(Math.ceil((expiraEm.getTime() - now.getTime()) / 1000));
}

/** Takes back one use. To limit failures alone, count every attempt first and refund those that succeed: none can slip by. */
export async function refundRate(place: Place, limit: RateLimit, key: string | undefined): Promise<void> {
  await runAside(
    place,
    sql`update limite_de_uso set usos = usos - 1 where nome = ${limit.name} and chave = ${digestOf(place, key)} and usos > 0`,
  );
}

export async function resetRate(place: Place, limit: RateLimit, key: string): Promise<void> {
  await runAside(place, sql`delete from limite_de_uso where nome = ${limit.name} and chave = ${digestOf(place, key)}`);
}

/** For each key, when these limits will next let it through; `undefined` if they would now. */
export async function limitedUntil(
  tx: Tx,
  limits: readonly RateLimit[],
  keys: readonly string[],
): Promise<(Date | undefined)[]> {
  const digests = keys.map((key) => digestOf(tx, key));
  const rows = await tx.query<{ chave: string; ate: Date }>(sql`
    select chave, max(expira_em) as ate from limite_de_uso
    join unnest(${limits.map(({ name }) => name)}::text[], ${limits.map(({ max }) => max)}::int[]) l (nome, maximo) using (nome)
    where chave = any(${digests}) and usos >= maximo and expira_em > ${tx.agora} group by chave`);
  return digests.map((digest) => rows.find(({ chave }) => chave === digest)?.ate);
}

/** Refuses a key that has used up its limit, and counts nothing. With `limitRate` after each failure, a success costs no write. */
export async function refuseIfLimited(tx: Tx, limit: RateLimit, key: string): Promise<void> {
  const [until] = await limitedUntil(tx, [limit], [key]);
  if (until) throw new TooManyAttempts(Math.ceil((until.getTime() - tx.agora.getTime()) / 1000));
}
