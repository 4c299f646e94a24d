import { Group, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { List } from '../api/use-list';
import { Loaded, Pager, Section, Status } from '../ui';
import { SITUACOES } from './palavras';

interface CartaoProps {
  titulo: string;
  detalhe: ReactNode;
  situacao: keyof typeof SITUACOES;
  children: ReactNode;
  actions?: ReactNode;
}

/** A vínculo or a procuração. */
export function Cartao({ titulo, detalhe, situacao, children, actions }: CartaoProps) {
  return (
    <Paper component="section" p="md" style={{ overflowWrap: 'anywhere' }}>
      <Stack gap="xs">
        <Group justify="space-between" align="flex-start" wrap="nowrap" gap="xs">
          <div>
            <Title order={2}>{titulo}</Title>
            <Text size="sm" c="dimmed">
              {detalhe}
            </Text>
          </div>
          <Status of={SITUACOES[situacao]} />
        </Group>
        {children}
        {actions && <Group gap="xs">{actions}</Group>}
      </Stack>
    </Paper>
  );
}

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
