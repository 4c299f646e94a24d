import { Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { assuntoDoCredenciamento, SITUACOES_DO_CREDENCIAMENTO } from '@/shared/empresas';
import type { ResumoDoCredenciamentoFragment } from '@/shared/empresas/empresas.generated';
import { cpfCnpj, instant } from '@/shared/format';
import { Status } from '@/shared/ui';
import { RetirarCredenciamento } from './credenciamento.generated';

export function Pedido({ pedido }: { pedido: ResumoDoCredenciamentoFragment }) {
  const retirar = useMutation(RetirarCredenciamento);
  const { id, nome, situacao, resposta, criadoEm } = pedido;
  return (
    <Stack gap={2}>
      <Group justify="space-between" gap="xs">
        <Text fw={600}>{assuntoDoCredenciamento(pedido)}</Text>
        <Status of={SITUACOES_DO_CREDENCIAMENTO[situacao]} />
      </Group>
      <Text size="sm" c="dimmed">
        {nome} · {cpfCnpj(pedido.cpfCnpj)} · {instant(criadoEm)}
      </Text>
      {resposta && <Text size="sm">Motivo: {resposta}</Text>}
      {situacao === 'PENDENTE' && (
        <Group>
          <Confirm
            label="Desistir"
            title="Desistir do pedido"
            done="Pedido retirado."
            action={() => retirar({ input: { id } })}
          >
            O pedido sai da fila da prefeitura. Você pode fazer outro depois.
          </Confirm>
        </Group>
      )}
    </Stack>
  );
}
