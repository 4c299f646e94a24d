import '@mantine/charts/styles.css';
import { BarChart } from '@mantine/charts';
import { Box, Flex } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatarReais } from '@core/kernel';
import { centavos } from '@/shared/format';
import { DataTable, Section, type Column } from '@/shared/ui';

export interface Serie<Linha> {
  readonly label: string;
  readonly color: string;
  readonly value: (linha: Linha) => string;
  /** Series with the same name here are drawn on top of each other. */
  readonly stackId?: string;
}

interface GraficoProps<Linha> {
  title: string;
  description?: string;
  actions?: ReactNode;
  rows: readonly Linha[];
  /** What names each bar. */
  eixo: { readonly label: string; readonly value: (linha: Linha) => string };
  series: readonly Serie<Linha>[];
  /** For the table alone. */
  columns?: readonly Column<Linha>[];
  deitado?: boolean;
  exportAs: string;
}

// The chart gets whole centavos, which a number holds exactly, so what it shows is never a rounded float.
const emReais = (valor: number) => formatarReais(BigInt(Math.round(valor)));
const naEscala = (valor: number) => emReais(valor).replace(/^(-?)R\$ |,00$/g, '$1');

/** Bars of money, and the same figures in a table, which is what a screen reader is given. */
export function Grafico<Linha>(props: GraficoProps<Linha>) {
  const { title, description, actions, rows, eixo, series, columns = [], deitado, exportAs } = props;
  const data = rows.map((linha) => ({
    nome: eixo.value(linha).replaceAll('R$ ', 'R$\u00a0'),
    ...Object.fromEntries(series.map(({ label, value }) => [label, Number(centavos(value(linha)))])),
  }));
  const escala = { tickFormatter: naEscala, allowDecimals: false };
  const valores = series.map(({ label, value }) => ({ label, value, kind: 'money' as const }));
  return (
    <Section title={title} description={description} actions={actions}>
      <Flex gap="lg" wrap="wrap" align="flex-start">
        <Box
          flex="1 1 22rem"
          miw={0}
          role="img"
          aria-label={`Gráfico: ${title}, em reais. Os valores estão na tabela.`}
        >
          <BarChart
            h={series.length > 1 ? 340 : 240}
            data={data}
            dataKey="nome"
            series={series.map(({ label, color, stackId }) => ({ name: label, color, stackId }))}
            orientation={deitado ? 'vertical' : 'horizontal'}
            gridAxis={deitado ? 'y' : 'x'}
            valueFormatter={emReais}
            withLegend={series.length > 1}
            legendProps={{ itemSorter: null }}
            maxBarWidth={48}
            textColor="gray.7"
            accessibilityLayer={false}
            xAxisProps={deitado ? escala : undefined}
            yAxisProps={deitado ? { width: 170 } : { width: 'auto', ...escala }}
          />
        </Box>
        <Box flex={`1 1 ${8 * (1 + valores.length + columns.length)}rem`} miw={0}>
          <DataTable
            label={title}
            rows={rows}
            columns={[eixo, ...valores, ...columns]}
            empty={null}
            exportAs={exportAs}
          />
        </Box>
      </Flex>
    </Section>
  );
}
