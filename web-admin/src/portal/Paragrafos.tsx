import { Text } from '@mantine/core';

/** What somebody wrote, with its line breaks. */
export const Paragrafos = ({ children }: { children: string | null }) =>
  children && (
    <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
      {children}
    </Text>
  );
