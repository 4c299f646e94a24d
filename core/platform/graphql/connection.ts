import { ArgsType, Int, type ClassType } from 'type-graphql';
import { agrupar, entradaInvalida, lerData, Recusa } from '../../kernel/index.js';
import { pack } from '../database/json.js';
import { allOf, identifier, sql, when, type Condition, type Sql } from '../database/sql.js';
import { isId } from '../ids.js';
import type { Batch, Context } from './context.js';
import { field, INHERITED, optional, output } from './decorators.js';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 200;

@ArgsType()
export class PageArgs {
  @optional(() => Int, `Quantos itens trazer: ${DEFAULT_PAGE_SIZE} se omitido, até ${MAX_PAGE_SIZE}.`)
  first?: number | null;

  @optional(() => String, 'Continua depois deste cursor.')
  after?: string | null;
}

@output('Onde uma página está na lista.', INHERITED)
class PageInfo {
  @field(() => Boolean, 'Se há itens depois desta página.')
  hasNextPage!: boolean;

  @field(() => Boolean, 'Se a página foi pedida a partir de um cursor.')
  hasPreviousPage!: boolean;

  @optional(() => String, 'O cursor do primeiro item.')
  startCursor?: string;

  @optional(() => String, 'O cursor do último item: passe-o em `after` para a página seguinte.')
  endCursor?: string;
}

export interface Page<Node> {
  edges: { node: Node; cursor: string }[];
  nodes: Node[];
  pageInfo: PageInfo;
  totalCount: () => Promise<number>;
  /** The context's condition, as proof that the page was read under it. */
  only?: Sql;
}

/** The Relay connection of a type. Reaching it takes the type's own access rule. */
export function connectionOf(type: ClassType): ClassType {
  @output('Um item de uma lista, com o seu cursor.', INHERITED, `${type.name}Edge`)
  class Edge {
    @field(() => type, 'O item.')
    node!: unknown;

    @field(() => String, 'A posição do item na lista.')
    cursor!: string;
  }

  @output('Uma página de uma lista.', INHERITED, `${type.name}Connection`)
  class Connection {
    @field(() => [Edge], 'Os itens, com os seus cursores.')
    edges!: Edge[];

    @field(() => [type], 'Os itens.')
    nodes!: unknown[];

    @field(() => PageInfo, 'Como continuar.')
    pageInfo!: PageInfo;

    @field(() => Int, 'Quantos itens a lista inteira tem.')
    totalCount!: number;
  }
  return Connection;
}

const isInstant = (key: string) =>
  lerData(key.slice(0, 10)) !== undefined &&
  /^ ([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{1,6})?[+-](0\d|1[0-4])(:[0-5]\d)?$/.test(key.slice(10));

const KEY_TYPES = {
  uuid: { cast: sql`uuid`, accepts: isId },
  text: { cast: sql`text`, accepts: (key: string) => !key.includes('\0') },
  date: { cast: sql`date`, accepts: (key: string) => lerData(key) !== undefined },
  timestamptz: { cast: sql`timestamptz`, accepts: isInstant },
  bigint: { cast: sql`bigint`, accepts: (key: string) => /^-?\d{1,18}$/.test(key) },
};

export interface Order {
  /** A column that is never null. Ties go by id. */
  readonly by: Sql;
  readonly type: keyof typeof KEY_TYPES;
  readonly descending?: boolean;
}

export const OLDEST_FIRST: Order = { by: sql`t.id`, type: 'uuid' };
export const NEWEST_FIRST: Order = { ...OLDEST_FIRST, descending: true };

/** In a nested list's conditions, the id of the record that the list belongs to. */
export const PARENT = sql`pai.id`;

/** What ties a nested list to its record. Lists that differ only in `parent` are read together. */
export interface Scope {
  readonly parent: string;
  /** Names the record as `PARENT`. */
  readonly where: Sql;
}

/** The rows whose column holds this id. */
export const under = (column: string, parent: string): Scope => ({
  parent,
  where: sql`t.${identifier(column)} = ${PARENT}`,
});

export interface List {
  /** The listed table is `t`. */
  readonly from: Sql;
  readonly select?: Sql;
  readonly where?: readonly Condition[];
  readonly order: Order;
  readonly scope?: Scope;
}

function afterCursor(cursor: string, { by, type, descending }: Order): Sql {
  const decoded = Buffer.from(cursor, 'base64url').toString();
  const [id, key] = [decoded.slice(0, 36), decoded.slice(36)];
  if (!isId(id) || !KEY_TYPES[type].accepts(key)) {
    throw entradaInvalida(
      'after',
      'O cursor não é desta lista. Use o "endCursor" da página anterior, com a mesma ordem.',
    );
  }
  return sql`(${by}, t.id) ${descending ? sql`<` : sql`>`} (${key}::${KEY_TYPES[type].cast}, ${id}::uuid)`;
}

/** Runs `statement` for each parent, in one round trip that is shared by the request's equal lists. */
function perParent<Row>(context: Context, parent: string, statement: Sql): Promise<Row[]> {
  const batch: Batch<string, Row[]> = async (tx, ids) => {
    const rows = await tx.query<Row & { paiId: string }>(
      sql`select pai.id as pai_id, x.* from unnest(${ids}::uuid[]) pai (id), lateral (${statement}) x`,
    );
    const found = agrupar(rows, (row) => row.paiId);
    return ids.map((id) => found.get(id) ?? []);
  };
  return context.load(batch, parent, pack(statement.compile()));
}

export function pageSize({ first }: PageArgs): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size >= 0 && size <= MAX_PAGE_SIZE) return size;
  throw new Recusa(
    'LIMITE_EXCEDIDO',
    `Uma página tem de 0 a ${MAX_PAGE_SIZE} itens. Use "after" para as seguintes.`,
    'first',
  );
}

/** `rows` holds one more than the page when there is a next one. */
export function pageOf<Node>(
  args: PageArgs,
  rows: readonly Node[],
  cursorOf: (node: Node) => string,
  totalCount: () => Promise<number>,
): Page<Node> {
  const nodes = rows.slice(0, pageSize(args));
  const edges = nodes.map((node) => ({ node, cursor: cursorOf(node) }));
  const pageInfo = {
    hasNextPage: rows.length > nodes.length,
    hasPreviousPage: Boolean(args.after),
    startCursor: edges[0]?.cursor,
    endCursor: edges.at(-1)?.cursor,
  };
  return { edges, nodes, pageInfo, totalCount };
}

/** One page of a list, by keyset: a late page costs what the first does. */
export async function paginate<Node>(context: Context, args: PageArgs, list: List): Promise<Page<Node>> {
  const { from, select = sql`t.*`, order, scope } = list;
  const where = [scope?.where, context.only, ...(list.where ?? [])];
  const parent = scope?.parent ?? context.session.tenant.id;
  const direction = order.descending ? sql`desc` : sql`asc`;
  const page = sql`
    select ${select}, t.id::text || (${order.by})::text as posicao from ${from}
    where ${allOf([...where, when(args.after, (cursor) => afterCursor(cursor, order))])}
    order by ${order.by} ${direction}, t.id ${direction} limit ${pageSize(args) + 1}`;
  const count = sql`select count(*)::int as total from ${from} where ${allOf(where)}`;

  const found = pageOf(
    args,
    await perParent<Node & { posicao: string }>(context, parent, page),
    (node) => Buffer.from(node.posicao).toString('base64url'),
    async () => (await perParent<{ total: number }>(context, parent, count))[0]?.total ?? 0,
  );
  return { ...found, only: context.only };
}
