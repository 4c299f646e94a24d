import { Text } from '@mantine/core';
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
