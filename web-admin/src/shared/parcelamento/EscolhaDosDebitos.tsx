import { Alert, Button, Group, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { count, money, sumMoney } from '../format';
import { DataTable, Empty, Section, type Column } from '../ui';
import { nomeDoDebito } from './colunas';
import type { DebitoAParcelarFragment as Debito, DebitosAParcelarQuery } from './parcelamento.generated';

const DEBITOS_POR_ACORDO = 200;

const COLUNAS: Column<Debito>[] = [
  {
    label: 'Débito',
    value: nomeDoDebito,
    render: (debito) => (
      <>
        {nomeDoDebito(debito)}
        {debito.impedimento && (
          <Text size="sm" c="dimmed">
            {debito.impedimento}
          </Text>
        )}
      </>
    ),
  },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Valor de hoje', kind: 'money', value: ({ total }) => total },
];

interface Props {
  debitos: readonly Debito[];
  substituido: DebitosAParcelarQuery['parcelamento'];
  /** Until the user chooses, all that can be agreed on. */
  marcados: readonly string[] | undefined;
  onChange: (debitoIds: string[]) => void;
  onSimular: (debitoIds: readonly string[]) => void;
  acoes?: (debitoIds: readonly string[]) => ReactNode;
}

export function EscolhaDosDebitos({ debitos, substituido, marcados, onChange, onSimular, acoes }: Props) {
  const ehDoAcordo = ({ debitoId }: Debito) => substituido?.debitos.some((um) => um.debitoId === debitoId) ?? false;
  const foiMarcado = ({ debitoId }: Debito) => marcados?.includes(debitoId) ?? !substituido;
  const escolhidos = debitos.filter((debito) => ehDoAcordo(debito) || (!debito.impedimento && foiMarcado(debito)));
  const debitoIds = escolhidos.map(({ debitoId }) => debitoId);
  const demais = debitoIds.length > DEBITOS_POR_ACORDO;
  return (
    <Section title="1. Escolha os débitos">
      {substituido && (
        <Alert color="blue" role="note">
          O que resta do parcelamento nº {substituido.numero} entra no novo acordo, sem os descontos que ainda não foram
          ganhos e com os acréscimos até hoje. Ele só é rescindido quando o novo for firmado.
        </Alert>
      )}
      <DataTable
        label="Débitos em aberto"
        rows={debitos.toSorted((um, outro) => Number(Boolean(um.impedimento)) - Number(Boolean(outro.impedimento)))}
        rowKey={({ debitoId }) => debitoId}
        columns={COLUNAS}
        selection={{
          keys: debitoIds,
          onChange,
          label: nomeDoDebito,
          disabled: (debito) => ehDoAcordo(debito) || Boolean(debito.impedimento),
        }}
        empty={<Empty icon={IconCircleCheck} title="Não há débito em aberto" />}
      />
      {debitos.length > 0 && (
        <Group justify="space-between" pos="sticky" bottom={0} bg="white" py="sm" my="-sm">
          <Text role="status" c={demais ? 'red.8' : undefined}>
            {count(debitoIds.length, 'débito marcado', 'débitos marcados')}
            {demais ? (
              `: um acordo reúne até ${DEBITOS_POR_ACORDO}.`
            ) : (
              <b> {money(sumMoney(escolhidos.map(({ total }) => total)))}</b>
            )}
          </Text>
          <Group gap="xs">
            {acoes?.(debitoIds)}
            <Button disabled={debitoIds.length === 0 || demais} onClick={() => onSimular(debitoIds)}>
              Ver as opções
            </Button>
          </Group>
        </Group>
      )}
    </Section>
  );
}
