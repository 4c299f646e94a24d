import { useQuery } from '@/shared/api';
import { money, number, sumMoney } from '@/shared/format';
import { DataTable, Empty, Loaded, type Column } from '@/shared/ui';
import { ResumoUrbano, type FiltroUrbano, type ResumoUrbanoQuery } from './listas.generated';

type Linha = ResumoUrbanoQuery['resumoUrbano'][number];

function colunas(linhas: readonly Linha[]): Column<Linha>[] {
  const contagem = (label: string, campo: Exclude<keyof Linha, 'bairro' | 'multas'>): Column<Linha> => ({
    label,
    kind: 'number',
    value: (linha) => linha[campo],
    footer: number(linhas.reduce((total, linha) => total + linha[campo], 0)),
  });
  return [
    { label: 'Bairro', value: ({ bairro }) => bairro ?? 'Sem bairro', footer: 'Total' },
    contagem('Vistorias', 'vistorias'),
    contagem('Notificações em aberto', 'abertas'),
    contagem('Encerradas', 'encerradas'),
    contagem('Canceladas', 'canceladas'),
    contagem('Interdições', 'interdicoes'),
    contagem('Embargos', 'embargos'),
    contagem('Autos', 'autos'),
    {
      label: 'Multas',
      kind: 'money',
      value: ({ multas }) => multas,
      footer: money(sumMoney(linhas.map(({ multas }) => multas))),
    },
  ];
}

export function PorBairro({ filtro }: { filtro: FiltroUrbano }) {
  return (
    <Loaded query={useQuery(ResumoUrbano, { filtro }, { keep: true })}>
      {({ resumoUrbano: linhas }) => (
        <DataTable
          label="Fiscalização urbana por bairro"
          rows={linhas}
          columns={colunas(linhas)}
          exportAs="fiscalizacao-por-bairro"
          empty={<Empty title="Nenhuma fiscalização com esses filtros" />}
        />
      )}
    </Loaded>
  );
}
