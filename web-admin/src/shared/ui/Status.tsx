import { Badge } from '@mantine/core';

export type Standing = readonly [label: string, color: 'green' | 'yellow' | 'red' | 'blue' | 'gray'];

/** How a record stands. It may sit in a sentence. */
export const Status = ({ of: [label, color] }: { of: Standing }) => (
  <Badge component="span" color={color}>
    {label}
  </Badge>
);

/** A column that shows a badge, and exports its words. */
export const statusColumn = <Row,>(label: string, standing: (row: Row) => Standing) => ({
  label,
  value: (row: Row) => standing(row)[0],
  render: (row: Row) => <Status of={standing(row)} />,
});
