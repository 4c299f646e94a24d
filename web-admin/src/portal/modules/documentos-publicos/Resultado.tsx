import { Group, Paper, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconX } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';

const SIMBOLOS = { green: IconCheck, yellow: IconAlertTriangle, red: IconX };

interface Props {
  cor: keyof typeof SIMBOLOS;
  titulo: string;
  explicacao: string;
  children?: ReactNode;
}

/** An answer, which takes the focus: that scrolls to it, closes a phone's keyboard and has it read aloud. */
export function Resultado({ cor, titulo, explicacao, children }: Props) {
  const Symbol = SIMBOLOS[cor];
  const topo = useRef<HTMLDivElement>(null);
  useEffect(() => topo.current?.focus(), [titulo]);
  return (
    <Paper component="section" style={{ overflow: 'hidden' }}>
      <Group ref={topo} tabIndex={-1} p="md" gap="sm" wrap="nowrap" align="flex-start" bg={`${cor}.0`}>
        <ThemeIcon color={cor} size={40} radius="xl">
          <Symbol size={24} aria-hidden />
        </ThemeIcon>
        <div>
          <Title order={2} fz="lg" c={`${cor}.9`}>
            {titulo}
          </Title>
          <Text size="sm" mt={2}>
            {explicacao}
          </Text>
        </div>
      </Group>
      {children && <Stack p="md">{children}</Stack>}
    </Paper>
  );
}
