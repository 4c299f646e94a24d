import { Group, Paper, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { date } from '../format';
import { Pecas } from '../pecas';
import { Facts, Status } from '../ui';
import { SITUACOES_DA_MEDIDA } from './palavras';
import type { MedidaUrbanaFragment } from './urbana.generated';
import classes from './urbana.module.css';

const escrito = (texto: string | null) => texto && <span className={classes.escrito}>{texto}</span>;

/** A notice, an interdição or an embargo. `children` are what can be done with it. */
export function Medida({ medida, children }: { medida: MedidaUrbanaFragment; children?: ReactNode }) {
  const { cienteEm, prazoAte, encerradaEm } = medida;
  return (
    <Paper component="section" withBorder p="sm">
      <Stack gap="sm">
        <Group gap="xs">
          <Title order={3}>{medida.titulo}</Title>
          <Status of={SITUACOES_DA_MEDIDA[medida.situacao]} />
        </Group>
        <Facts
          items={[
            { label: 'Irregularidade', value: escrito(medida.irregularidade), wide: true },
            { label: 'O que fazer', value: !encerradaEm && escrito(medida.providencia), wide: true },
            { label: 'Regularizar até', value: prazoAte && date(prazoAte) },
            { label: 'Emissão', value: date(medida.emitidaEm) },
            { label: 'Ciência', value: cienteEm ? date(cienteEm) : 'Ainda não houve' },
            { label: 'Fundamento', value: medida.fundamento, wide: true },
            { label: `Encerrada em ${date(encerradaEm ?? '')}`, value: escrito(medida.motivo), wide: true },
          ]}
        />
        <Pecas pecas={medida.andamento.pecas} />
        {children}
      </Stack>
    </Paper>
  );
}
