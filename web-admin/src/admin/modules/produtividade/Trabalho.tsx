import '@mantine/charts/styles.css';
import { BarChart } from '@mantine/charts';
import { Box, NativeSelect } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { DataTable, Empty, Loaded, optionsOf, Section, useParam, type Column } from '@/shared/ui';
import { TrabalhoDoPainel, type AgrupamentoDoTrabalho, type TrabalhoFragment as Grupo } from './painel.generated';

const GRUPOS: Record<AgrupamentoDoTrabalho, string> = {
  SERVIDOR: 'Servidor',
  SETOR: 'Setor',
  TIPO: 'Tipo',
  ETAPA: 'Etapa',
};
const NO_GRAFICO = 10;

const numero = (label: string, campo: Exclude<keyof Grupo, 'nome'>): Column<Grupo> => ({
  label,
  kind: 'number',
  value: (grupo) => grupo[campo],
});

const DE_HOJE = [numero('Em curso', 'emCurso'), numero('Vencidos', 'vencidos'), numero('A vencer', 'aVencer')];
const DO_PERIODO = [
  numero('Abertos', 'abertos'),
  numero('Concluídos', 'concluidos'),
  numero('Dias para decidir', 'diasParaDecidir'),
  numero('Avaliações', 'avaliacoes'),
  numero('Nota', 'nota'),
];

function Carga({ grupos }: { grupos: readonly Grupo[] }) {
  const data = grupos
    .filter(({ emCurso }) => emCurso > 0)
    .slice(0, NO_GRAFICO)
    .map((grupo) => ({ ...grupo, emDia: grupo.emCurso - grupo.vencidos - grupo.aVencer }));
  if (data.length === 0) return null;
  return (
    <Box role="img" aria-label="Gráfico: os grupos com mais processos em curso. Os valores estão na tabela.">
      <BarChart
        h={90 + 38 * data.length}
        data={data}
        dataKey="nome"
        type="stacked"
        orientation="vertical"
        gridAxis="y"
        series={[
          { name: 'vencidos', label: 'Vencidos', color: 'red.6' },
          { name: 'aVencer', label: 'A vencer', color: 'yellow.5' },
          { name: 'emDia', label: 'Demais em curso', color: 'blue.6' },
        ]}
        withLegend
        legendProps={{ itemSorter: null }}
        maxBarWidth={24}
        textColor="gray.7"
        accessibilityLayer={false}
        xAxisProps={{ allowDecimals: false }}
        yAxisProps={{ width: 170 }}
      />
    </Box>
  );
}

export function Trabalho({ de, ate }: { de: string; ate: string }) {
  const [por, setPor] = useParam<AgrupamentoDoTrabalho>('por', 'SERVIDOR', (dado) => Object.hasOwn(GRUPOS, dado));
  const query = useQuery(TrabalhoDoPainel, { de, ate, por });
  return (
    <Section
      title="Carga de trabalho"
      description="Em curso, vencidos e a vencer são de hoje. O resto é do período."
      actions={
        <NativeSelect
          label="Agrupar por"
          data={optionsOf(GRUPOS)}
          value={por}
          onChange={(event) => setPor(event.currentTarget.value)}
        />
      }
    >
      <Loaded query={query}>
        {({ painelDeGestao: { trabalho } }) => (
          <>
            <Carga grupos={trabalho} />
            <DataTable
              label="Carga de trabalho"
              rows={trabalho}
              columns={[
                { label: GRUPOS[por], value: ({ nome }) => nome },
                ...DE_HOJE,
                ...(por === 'ETAPA' ? [] : DO_PERIODO),
              ]}
              empty={
                <Empty title="Nenhum processo">Não há, entre os que você vê, nenhum em curso ou deste período.</Empty>
              }
              exportAs={`trabalho-por-${por.toLowerCase()}-${de}-${ate}`}
            />
          </>
        )}
      </Loaded>
    </Section>
  );
}
