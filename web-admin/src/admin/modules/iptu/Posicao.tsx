import { Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useQuery } from '@/shared/api';
import { centavos, count, money, number } from '@/shared/format';
import { Figures, Loaded } from '@/shared/ui';
import { VerPosicaoDoIptu } from './iptu.generated';

/** How much of a year's IPTU has come in. `children` is shown while nothing is assessed. */
export function Posicao({ exercicio, children }: { exercicio: number; children?: ReactNode }) {
  return (
    <Loaded query={useQuery(VerPosicaoDoIptu, { exercicio })}>
      {({ exercicioDoIptu: { posicao } }) => {
        if (posicao.imoveis === 0) return children;
        const { imoveis, lancado, recebido, acrescimos, descontos, dispensado, aReceber } = posicao;
        const total = centavos(lancado);
        const quitado = total === 0n ? 100 : Number((100n * (total - centavos(aReceber))) / total);
        return (
          <Stack gap="xs">
            <Figures
              items={[
                { label: 'Lançado', value: money(lancado), note: count(imoveis, 'imóvel', 'imóveis') },
                {
                  label: 'Recebido',
                  value: money(recebido),
                  color: 'green',
                  note: acrescimos !== '0.00' && `com ${money(acrescimos)} de acréscimos`,
                },
                { label: 'Descontos', value: money(descontos), note: 'da cota única e de resíduos' },
                ...(dispensado === '0.00'
                  ? []
                  : [{ label: 'Dispensado', value: money(dispensado), note: 'remitido, anistiado ou extinto' }]),
                { label: 'A receber', value: money(aReceber), note: 'sem acréscimos' },
              ]}
            />
            <Group gap="sm" wrap="nowrap">
              <Progress flex={1} color="green" value={quitado} aria-label="Parte do lançado que já foi quitada" />
              <Text size="xs" c="dimmed">
                {number(quitado)}% quitado
              </Text>
            </Group>
          </Stack>
        );
      }}
    </Loaded>
  );
}
