import { Stack } from '@mantine/core';
import { DataTable, type Column } from '@/shared/ui';
import type {
  ExecucaoInteiraFragment as Execucao,
  ValoresPorComponenteFragment as Valores,
} from './processo.generated';

const CDAS: Column<Execucao['cdas'][number]>[] = [
  { label: 'CDA', kind: 'code', value: ({ numero }) => numero, link: ({ id }) => `/cdas/${id}` },
  { label: 'Ainda cobra', value: ({ exameParaExecucao }) => exameParaExecucao.descricao },
  { label: 'Cobrável até', kind: 'date', value: ({ exameParaExecucao }) => exameParaExecucao.ultimoDia },
  { label: 'Devido hoje', kind: 'money', value: ({ exameParaExecucao }) => exameParaExecucao.valor },
];

const VALORES: Column<Valores & { rotulo: string }>[] = [
  { label: 'Valores', render: ({ rotulo }) => rotulo },
  ...Object.entries({
    principal: 'Principal',
    acrescimos: 'Correção, juros e multa',
    honorarios: 'Honorários',
    custas: 'Custas',
    total: 'Total',
  }).map(([campo, label]): Column<Valores> => ({
    label,
    kind: 'money',
    value: (valores) => valores[campo as keyof Valores],
  })),
];

export function Divida({ execucao: { cdas, devido, recebido, ajuizadaEm } }: { execucao: Execucao }) {
  const linhas = [
    { rotulo: 'Devido hoje', ...devido },
    ...(ajuizadaEm ? [{ rotulo: 'Recebido na execução', ...recebido }] : []),
  ];
  return (
    <Stack>
      <DataTable label="Valores" rows={linhas} columns={VALORES} empty={null} />
      <DataTable label="CDAs" rows={cdas} columns={CDAS} empty={null} />
    </Stack>
  );
}
