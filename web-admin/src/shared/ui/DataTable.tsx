import { Button, Checkbox, Group, Stack, Text, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { IconArrowDown, IconArrowsSort, IconArrowUp } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { List } from '../api/use-list';
import { number } from '../format';
import { ExportButton } from './buttons';
import { comparing, textOf, toCsv, type Column } from './columns';
import classes from './DataTable.module.css';
import { PageLink } from './PageLink';
import { Loaded } from './states';

export interface Selection<Row> {
  readonly keys: readonly string[];
  readonly onChange: (keys: string[]) => void;
  /** What a screen reader calls the row's box. */
  readonly label: (row: Row) => string;
  readonly disabled?: (row: Row) => boolean;
}

interface DataTableProps<Row> {
  /** What the rows are, for a screen reader. */
  label: string;
  /** Rows at hand, which any column sorts, or a list from `useList`, which the server pages and sorts. */
  rows: readonly Row[] | List<Row>;
  columns: readonly Column<Row>[];
  /** Its place in the list, if omitted. */
  rowKey?: (row: Row) => string;
  empty: ReactNode;
  /** The search box and filters, shown above. */
  filters?: ReactNode;
  order?: { value: string; onChange: (order: string) => void };
  selection?: Selection<Row>;
  /** The name of the CSV file, without its extension. */
  exportAs?: string;
}

const ARROWS = { ascending: IconArrowUp, descending: IconArrowDown, other: IconArrowDown, none: IconArrowsSort };

interface Sorting {
  readonly state: keyof typeof ARROWS;
  readonly toggle: () => void;
}

function Header<Row>({ column, sorting }: { column: Column<Row>; sorting?: Sorting }) {
  const Arrow = ARROWS[sorting?.state ?? 'none'];
  return (
    <th scope="col" data-kind={column.kind} aria-sort={sorting?.state}>
      {sorting ? (
        <UnstyledButton className={classes.sort} onClick={sorting.toggle}>
          {column.label}
          <Arrow size={13} opacity={sorting.state === 'none' ? 0.45 : 1} aria-hidden />
        </UnstyledButton>
      ) : (
        column.label || <VisuallyHidden>Ações</VisuallyHidden>
      )}
    </th>
  );
}

function contentOf<Row>(column: Column<Row>, row: Row): ReactNode {
  const content = column.render ? column.render(row) : textOf(column, row);
  const to = content && column.link?.(row);
  if (!to) return content;
  return (
    <PageLink to={to} underline="hover" fw={550}>
      {content}
    </PageLink>
  );
}

/** Ticks or clears these keys together. */
function Tick<Row>({ selection, keys, label }: { selection: Selection<Row>; keys: string[]; label: string }) {
  const ticked = keys.filter((key) => selection.keys.includes(key));
  const others = selection.keys.filter((key) => !keys.includes(key));
  const all = keys.length > 0 && ticked.length === keys.length;
  return (
    <Checkbox
      aria-label={label}
      checked={all}
      indeterminate={!all && ticked.length > 0}
      disabled={keys.length === 0}
      onChange={() => selection.onChange(all ? others : [...others, ...keys])}
    />
  );
}

export function Pager<Row>({ list: { rows, offset, total, previous, next } }: { list: List<Row> }) {
  return (
    <Group justify="space-between">
      <Text size="sm" c="dimmed" role="status">
        {number(offset + 1)} a {number(offset + rows.length)}
        {total !== undefined && ` de ${number(total)}`}
      </Text>
      {(previous ?? next) && (
        <Group gap="xs">
          <Button size="xs" variant="default" disabled={!previous} onClick={previous}>
            Anterior
          </Button>
          <Button size="xs" variant="default" disabled={!next} onClick={next}>
            Próxima
          </Button>
        </Group>
      )}
    </Group>
  );
}

export function DataTable<Row>(props: DataTableProps<Row>) {
  const { label, columns, rowKey, empty, filters, order, selection, exportAs } = props;
  const [sort, setSort] = useState<{ label: string; descending: boolean }>();
  const list = 'query' in props.rows ? props.rows : undefined;
  const rows = [...('query' in props.rows ? props.rows.rows : props.rows)];
  const sorted = columns.find((column) => column.label === sort?.label);
  if (sorted) rows.sort(comparing(sorted));
  if (sort?.descending) rows.reverse();

  function sortingOf({ label: name, value, order: wanted }: Column<Row>): Sorting | undefined {
    if (order && wanted)
      return { state: order.value === wanted ? 'other' : 'none', toggle: () => order.onChange(wanted) };
    if (list || !name || !value || rows.length < 2) return undefined;
    const state = sort?.label !== name ? 'none' : sort.descending ? 'descending' : 'ascending';
    return { state, toggle: () => setSort({ label: name, descending: state === 'ascending' }) };
  }

  const keyOf = (row: Row) => rowKey?.(row) ?? String(rows.indexOf(row));
  const tickable = (some: Row[]) => some.filter((row) => !selection?.disabled?.(row)).map(keyOf);
  const cells = (content: (column: Column<Row>) => ReactNode) =>
    columns.map((column, index) => (
      <td
        key={index}
        data-kind={column.kind}
        data-label={column.label}
        data-first={index === 0 || undefined}
        data-buttons={!column.label || undefined}
      >
        {content(column) || null}
      </td>
    ));

  const table = (
    <div className={classes.frame} role="region" aria-label={label} tabIndex={0}>
      <table className={classes.table} aria-busy={list?.query.isPlaceholderData}>
        <thead>
          <tr>
            {selection && (
              <td className={classes.tick}>
                <Tick selection={selection} keys={tickable(rows)} label={`Marcar tudo: ${label}`} />
              </td>
            )}
            {columns.map((column, index) => (
              <Header key={index} column={column} sorting={sortingOf(column)} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)} data-selected={selection?.keys.includes(keyOf(row)) ? true : undefined}>
              {selection && (
                <td className={classes.tick}>
                  <Tick selection={selection} keys={tickable([row])} label={selection.label(row)} />
                </td>
              )}
              {cells((column) => contentOf(column, row))}
            </tr>
          ))}
        </tbody>
        {columns.some(({ footer }) => Boolean(footer)) && (
          <tfoot>
            <tr>
              {selection && <td className={classes.tick} />}
              {cells(({ footer }) => footer)}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
  const body = rows.length > 0 ? table : empty;
  const exportable = exportAs && rows.length > 0;

  return (
    <Stack gap="sm">
      {(filters ?? exportable) && (
        <Group gap="xs" align="flex-end">
          {filters}
          {exportable && (
            <ExportButton ml="auto" name={exportAs} csv={async () => toCsv(columns, list ? await list.all() : rows)} />
          )}
        </Group>
      )}
      {list ? <Loaded query={list.query}>{() => body}</Loaded> : body}
      {list && rows.length > 0 && <Pager list={list} />}
    </Stack>
  );
}
