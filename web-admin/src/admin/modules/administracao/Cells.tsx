import { Badge, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A value with a quieter one under it. */
export function TwoLines({ children, note }: { children: ReactNode; note: ReactNode }) {
  return (
    <div>
      {children}
      {note && (
        <Text size="xs" c="dimmed" fw={400}>
          {note}
        </Text>
      )}
    </div>
  );
}

export type Standing = readonly [label: string, color: 'green' | 'yellow' | 'red' | 'gray'];

export const Status = ({ of: [label, color] }: { of: Standing }) => (
  <Badge color={color} miw="max-content">
    {label}
  </Badge>
);

/** A column that shows a badge, and exports its words. */
export const statusColumn = <Row,>(label: string, standing: (row: Row) => Standing) => ({
  label,
  value: (row: Row) => standing(row)[0],
  render: (row: Row) => <Status of={standing(row)} />,
});
