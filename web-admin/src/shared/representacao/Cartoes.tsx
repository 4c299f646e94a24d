import { Button, Group, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { List } from '../api/use-list';
import { Loaded, Section } from '../ui';

interface Props<Row> {
  list: List<Row>;
  empty: ReactNode;
  children: (row: Row) => ReactNode;
}

/** A paged list of things that say too much for a table's row. */
export function Cartoes<Row>({ list: { query, rows, previous, next }, empty, children }: Props<Row>) {
  return (
    <Loaded query={query}>
      {() => (
        <>
          {rows.length === 0 ? (
            <Section>{empty}</Section>
          ) : (
            <SimpleGrid cols={{ base: 1, sm: 2 }}>{rows.map(children)}</SimpleGrid>
          )}
          {(previous ?? next) && (
            <Group justify="center" gap="xs">
              <Button variant="default" disabled={!previous} onClick={previous}>
                Anteriores
              </Button>
              <Button variant="default" disabled={!next} onClick={next}>
                Seguintes
              </Button>
            </Group>
          )}
        </>
      )}
    </Loaded>
  );
}
