import { Stack, Text } from '@mantine/core';

/** What an ajuste does, in the server's sentences. */
export const Efeito = ({ frases }: { frases: readonly string[] }) => (
  <Stack gap={4}>
    {frases.map((frase, indice) => (
      <Text key={indice} size="sm">
        {frase}
      </Text>
    ))}
  </Stack>
);
