import type { ClassType } from 'type-graphql';
import { distintos } from '../../kernel/index.js';
import type { Actor } from '../access/actor.js';
import { representedIds, type Power } from '../access/representation.js';
import type { App } from '../app.js';
import { identifier, sql, type Sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';

// What is meant for staff is closed to taxpayers, until its module opens it with one of the three functions below.

/** Which rows of a type are a contribuinte's. */
export interface Ownership {
  readonly table: string;
  /** What it takes to see them. If omitted, any power does. */
  readonly power?: Power;
  /** A condition on the row `t`. `ids` is an array of the contribuintes' ids, and `conta` the account's id. */
  readonly where: (ids: Sql, conta: Sql) => Sql;
}

/** For an input whose ids are of uploads, which `claimUpload` takes only from whoever sent them. */
export const OWN_UPLOADS = 'own uploads';

/** For each input that a taxpayer may give: the type that its ids must be of, or `true` if it holds none. */
export type Inputs = Readonly<Record<string, ClassType | true | typeof OWN_UPLOADS>>;

export interface Opening {
  readonly type: string;
  readonly fields: readonly string[];
  readonly power?: Power;
  readonly ownership?: Ownership;
  readonly inputs?: Inputs;
  /** The operation also serves an account in its own name, on rows that are the account's and no contribuinte's. */
  readonly forTheAccountToo?: boolean;
}

const namesIn = (fields: string) => fields.trim().split(/\s+/);

/** Shows taxpayers these fields of the rows that are theirs, by whatever path they come. */
export function openType(type: ClassType, { fields, ...ownership }: Ownership & { fields: string }): Opening {
  return { type: type.name, fields: namesIn(fields), ownership };
}

/** Shows queries, or more fields of a type that is open. These may take a `power` over the record that has them. */
export function openFields(type: ClassType | 'Query', fields: string, power?: Power): Opening {
  return { type: typeof type === 'string' ? type : type.name, fields: namesIn(fields), power };
}

/** Lets taxpayers call a mutation or a subscription, if all the ids given belong to one contribuinte with this power. */
export function openOperation(
  name: `${'Mutation' | 'Subscription'}.${string}`,
  power: Power,
  inputs: Inputs,
  options: Pick<Opening, 'forTheAccountToo'> = {},
): Opening {
  const [type = '', ...fields] = name.split('.');
  return { type, fields, power, inputs, ...options };
}

/** Every power that opens something, lowest module first. */
export function powersOf(app: App): Power[] {
  return distintos(app.all('openings').flatMap(({ power, ownership }) => ownership?.power ?? power ?? []));
}

/** The condition that a row `t` is one of the actor's. */
export function ownedBy(actor: Actor, ownership: Ownership, power = ownership.power): Sql {
  return ownership.where(sql`${representedIds(actor, power)}::uuid[]`, sql`${actor.id}::uuid`);
}

/** Which of these rows are the actor's. */
export async function areOwned(
  tx: Tx,
  actor: Actor,
  ownership: Ownership,
  ids: readonly string[],
  power?: Power,
): Promise<boolean[]> {
  const rows = await tx.query<{ id: string }>(sql`
    select t.id from ${identifier(ownership.table)} t where t.id = any(${ids}) and (${ownedBy(actor, ownership, power)})`);
  const owned = new Set(rows.map(({ id }) => id));
  return ids.map((id) => owned.has(id));
}

/** Whether a taxpayer may read this field of this row, for routes that serve outside the graph what the field names. */
export async function mayRead(tx: Tx, table: string, id: string, field: string): Promise<boolean> {
  const openings = tx.app.all('openings');
  const { type, ownership } = openings.find((one) => one.ownership?.table === table) ?? {};
  const opening = openings.find((one) => one.type === type && one.fields.includes(field));
  if (!ownership || !opening) return false;
  for (const power of distintos([ownership.power, opening.power ?? ownership.power])) {
    if (!(await areOwned(tx, tx.actor, ownership, [id], power))[0]) return false;
  }
  return true;
}
