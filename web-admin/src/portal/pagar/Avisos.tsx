import { Text } from '@mantine/core';

/** The small print under an amount, such as an index that is not published yet. */
export const Avisos = ({ avisos }: { avisos: readonly string[] }) =>
  avisos.map((aviso) => (
    <Text key={aviso} size="sm" c="dimmed">
      {aviso}
    </Text>
  ));
