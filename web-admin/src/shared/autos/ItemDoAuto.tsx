import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { date, money, number } from '../format';
import { DataTable, Facts, Status, type Column } from '../ui';
import { SITUACOES_DO_ITEM, type Item } from './palavras';

const PERIODOS: Column<Item['periodos'][number]>[] = [
  {
    label: 'Período',
    value: ({ competencia, dia }) => competencia ?? dia,
    render: ({ competencia, dia, decaido }) => `${date(competencia ?? dia)}${decaido ? ' (decaído)' : ''}`,
  },
  { label: 'Receita', value: ({ receita }) => receita },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Base', kind: 'money', value: ({ base }) => base },
  { label: 'Tributo', kind: 'money', value: ({ tributo }) => tributo },
];

const seHouver = (valor: string) => valor !== '0.00' && money(valor);

function Conta({ conta }: { conta: NonNullable<Item['conta']> }) {
  const { tributo, multa, acrescimos, reducao, percentual, reducaoAte, total } = conta;
  const partes = Object.entries({ tributo, multa, acréscimos: acrescimos }).flatMap(([nome, valor]) =>
    seHouver(valor) ? `${money(valor)} de ${nome}` : [],
  );
  return (
    <Stack gap={2} flex="1 1 16rem">
      <Text fw={650}>Para quitar hoje: {money(total)}</Text>
      <Text size="sm" c="dimmed">
        São {new Intl.ListFormat('pt-BR').format(partes)}
        {percentual && `, menos ${money(reducao)} de redução`}.
      </Text>
      {percentual && (
        <Text size="sm" c="green.8" fw={550}>
          A multa cai {number(percentual)}% até {reducaoAte ? date(reducaoAte) : 'a inscrição em dívida ativa'}.
        </Text>
      )}
    </Stack>
  );
}

function Calculo({ item: { numero, periodos, tributo, calculo, reducoes, fundamento } }: { item: Item }) {
  const dias = periodos.map(
    ({ competencia, dia, decaido }) => date(competencia ?? dia) + (decaido ? ' (decaído)' : ''),
  );
  return (
    <details>
      <Text component="summary" size="sm" c="town.8" fw={550} style={{ cursor: 'pointer' }}>
        Como o item {numero} foi calculado
      </Text>
      <Stack gap="xs" mt="xs">
        {seHouver(tributo) ? (
          <DataTable label={`Períodos do item ${numero}`} rows={periodos} columns={PERIODOS} empty={null} />
        ) : (
          <Text size="sm">Ocorrência: {dias.join(', ')}.</Text>
        )}
        <Text size="sm">Multa: {calculo.join(' ')}</Text>
        {reducoes.length > 0 && <Text size="sm">{reducoes.join(' ')}</Text>}
        <Text size="sm">Fundamento legal: {fundamento}</Text>
      </Stack>
    </details>
  );
}

export function ItemDoAuto({ item, guia }: { item: Item; guia: ReactNode }) {
  const { numero, nomeDaInfracao, descricao, situacao, tributo, multa, pago, saldo, conta } = item;
  return (
    <Paper p="sm" withBorder shadow="none">
      <Stack gap="sm">
        <div>
          <Group justify="space-between" align="start" gap="xs">
            <Title order={3} fz="md" flex="1 1 12rem">
              Item {numero}: {nomeDaInfracao}
            </Title>
            <Status of={SITUACOES_DO_ITEM[situacao]} />
          </Group>
          <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
            {descricao}
          </Text>
        </div>
        <Facts
          items={[
            { label: 'Tributo lavrado', value: seHouver(tributo) },
            { label: 'Multa lavrada', value: seHouver(multa) },
            { label: 'Pago', value: seHouver(pago) },
            { label: 'Saldo, sem acréscimos', value: !conta && seHouver(saldo) },
          ]}
        />
        {conta && (
          <Group justify="space-between" align="end" gap="xs">
            <Conta conta={conta} />
            {guia}
          </Group>
        )}
        <Calculo item={item} />
      </Stack>
    </Paper>
  );
}
