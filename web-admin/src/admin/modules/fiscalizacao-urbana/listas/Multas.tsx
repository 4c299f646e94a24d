import { useList } from '@/shared/api';
import { sumMoney } from '@/shared/format';
import { DataTable, Empty, type Column } from '@/shared/ui';
import { AutosUrbanos, type AutosUrbanosQuery, type FiltroUrbano } from './listas.generated';

const COLUNAS: Column<AutosUrbanosQuery['autosUrbanos']['nodes'][number]>[] = [
  { label: 'Auto', kind: 'code', value: ({ numero }) => numero, link: ({ processo }) => `/processos/${processo.id}` },
  { label: 'Lavrado em', kind: 'date', value: ({ lavradoEm }) => lavradoEm },
  { label: 'Local', value: ({ processo }) => processo.fiscalizacaoUrbana?.local },
  { label: 'Bairro', value: ({ processo }) => processo.fiscalizacaoUrbana?.bairro },
  { label: 'Autuado', value: ({ processo }) => processo.contribuinte?.nome },
  { label: 'Infrações', value: ({ itens }) => itens.map(({ descricao }) => descricao).join('; ') },
  { label: 'Multa', kind: 'money', value: ({ itens }) => sumMoney(itens.map(({ multa }) => multa)) },
  { label: 'Cancelado em', kind: 'date', value: ({ canceladoEm }) => canceladoEm },
];

export function Multas({ filtro }: { filtro: FiltroUrbano }) {
  return (
    <DataTable
      label="Multas"
      rows={useList(AutosUrbanos, { filtro }, ({ autosUrbanos }) => autosUrbanos)}
      columns={COLUNAS}
      exportAs="multas-urbanas"
      empty={<Empty title="Nenhuma multa com esses filtros" />}
    />
  );
}
