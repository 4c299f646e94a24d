import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { List } from '../api/use-list';
import { Loaded, Pager, Section } from '../ui';

interface Props<Row> {
  list: List<Row>;
  empty: ReactNode;
  children: (row: Row) => ReactNode;
}

/** A paged list of things that say too much for a table's row. */
export function Cartoes<Row>({ list, empty, children }: Props<Row>) {
  const { query, rows, previous, next } = list;
  return (
    <Loaded query={query}>
      {() => (
        <>
          {rows.length === 0 ? (
            <Section>{empty}</Section>
          ) : (
            <SimpleGrid cols={{ base: 1, sm: 2 }}>{rows.map(children)}</SimpleGrid>
          )}
          {(previous ?? next) && <Pager list={list} />}
        </>
      )}
    </Loaded>
  );
}
