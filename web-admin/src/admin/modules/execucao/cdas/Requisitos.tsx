import { List, Text } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconCircleX } from '@tabler/icons-react';
import type { RequisitoConferidoFragment as Requisito } from './cdas.generated';

const SINAIS = {
  ATENDIDO: [IconCircleCheck, 'green', 'Atendido'],
  ALERTA: [IconAlertTriangle, 'yellow', 'Atenção'],
  PENDENTE: [IconCircleX, 'red', 'Pendente'],
} as const;

export const oQueFalta = (requisitos: readonly Requisito[]) =>
  requisitos.filter(({ resultado }) => resultado !== 'ATENDIDO');

export function Requisitos({ requisitos }: { requisitos: readonly Requisito[] }) {
  if (requisitos.length === 0) return null;
  return (
    <List p={0} spacing={6} size="sm" styles={{ itemWrapper: { alignItems: 'flex-start' } }}>
      {requisitos.map(({ codigo, nome, resultado, detalhe }) => {
        const [Sinal, cor, rotulo] = SINAIS[resultado];
        return (
          <List.Item
            key={codigo}
            icon={<Sinal size={20} color={`var(--mantine-color-${cor}-7)`} role="img" aria-label={rotulo} />}
          >
            <Text span inherit fw={550}>
              {nome}.
            </Text>{' '}
            {detalhe}
          </List.Item>
        );
      })}
    </List>
  );
}
