import { useState } from 'react';
import { ApiError, request, type Operation } from './request';
import { useQuery, type Query } from './use-query';

const PAGE_SIZE = 25;
const LARGEST_PAGE = 200;
const MAX_EXPORTED = 20_000;

export interface Connection<Row> {
  readonly nodes: readonly Row[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
  readonly totalCount?: number;
}

/** One page of a connection, and the ways to its others. */
export interface List<Row> {
  readonly query: Query<unknown>;
  readonly rows: readonly Row[];
  readonly total?: number;
  /** How many rows come before this page. */
  readonly offset: number;
  readonly previous?: () => void;
  readonly next?: () => void;
  readonly all: () => Promise<Row[]>;
}

/** The operation takes `$first` and `$after`. Other variables go back to the first page when they change. */
export function useList<Result, Variables, Row>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Omit<Variables, 'first' | 'after'>>,
  pick: (result: Result) => Connection<Row> | null | undefined,
  pageSize = PAGE_SIZE,
  every?: number,
): List<Row> {
  const key = JSON.stringify(variables);
  const [position, setPosition] = useState({ key, cursors: [] as string[] });
  const cursors = position.key === key ? position.cursors : [];
  const pageOf = (first: number, after?: string | null) => ({ ...variables, first, after }) as Variables;
  const query = useQuery(operation, pageOf(pageSize, cursors.at(-1)), { keep: true, every });
  const page = query.data && pick(query.data);
  const after = !query.isPlaceholderData && page?.pageInfo.hasNextPage && page.pageInfo.endCursor;

  async function all(): Promise<Row[]> {
    const rows: Row[] = [];
    for (let cursor: string | null | undefined; ;) {
      const next: Connection<Row> | null | undefined = pick(await request(operation, pageOf(LARGEST_PAGE, cursor)));
      if (Math.max(rows.push(...(next?.nodes ?? [])), next?.totalCount ?? 0) > MAX_EXPORTED) {
        const limit = MAX_EXPORTED.toLocaleString('pt-BR');
        throw new ApiError({ message: `A lista passa de ${limit} linhas. Filtre-a, ou use um relatório.` });
      }
      if (!next?.pageInfo.hasNextPage) return rows;
      cursor = next.pageInfo.endCursor;
    }
  }

  return {
    query,
    rows: page?.nodes ?? [],
    total: page?.totalCount,
    offset: cursors.length * pageSize,
    previous: cursors.length > 0 ? () => setPosition({ key, cursors: cursors.slice(0, -1) }) : undefined,
    next: after ? () => setPosition({ key, cursors: [...cursors, after] }) : undefined,
    all,
  };
}
