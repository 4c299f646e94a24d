import { Paper, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { normalizar } from '@core/kernel';
import { useCan, type Permission } from '@/shared/session';
import { Boundary, useParam } from '@/shared/ui';

export interface Aba {
  readonly label: string;
  /** Lower comes first. */
  readonly order: number;
  readonly permission?: Permission;
  readonly content: ReactNode;
}

const chaveDe = ({ label }: Aba) => normalizar(label).replaceAll(' ', '-');

/** The tabs of a record's page that the role may see. The open one is in the address. */
export function Abas({ abas: todas }: { abas: readonly Aba[] }) {
  const can = useCan();
  const abas = todas.filter(({ permission }) => can(permission)).sort((a, b) => a.order - b.order);
  const chaves = abas.map(chaveDe);
  const [escolhida, escolher] = useParam('aba', chaves[0] ?? '', (dada) => chaves.includes(dada));
  return (
    <Paper miw={0}>
      <Tabs value={escolhida} onChange={escolher}>
        <Tabs.List aria-label="Assuntos" px="xs" pt={4}>
          {abas.map((aba) => (
            <Tabs.Tab key={aba.label} value={chaveDe(aba)} px="sm">
              {aba.label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {abas.map((aba) => (
          <Tabs.Panel key={aba.label} value={chaveDe(aba)} p="md">
            <Boundary>{aba.content}</Boundary>
          </Tabs.Panel>
        ))}
      </Tabs>
    </Paper>
  );
}
