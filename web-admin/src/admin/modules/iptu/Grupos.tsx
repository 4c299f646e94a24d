import { SegmentedControl } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { DataTable, Empty, Loaded, Section, useParam } from '@/shared/ui';
import { GruposComparados, type TotalComparadoQueryVariables } from './comparacao.generated';
import { colunasComparadas } from './variacao';

export function Grupos(pedido: TotalComparadoQueryVariables) {
  const [escolhido, escolher] = useParam('por', 'zona');
  const porBairro = escolhido === 'bairro';
  const query = useQuery(GruposComparados, { ...pedido, por: porBairro ? 'BAIRRO' : 'ZONA' });
  return (
    <Section
      title="Onde muda"
      actions={
        <SegmentedControl
          aria-label="Agrupar"
          value={porBairro ? 'bairro' : 'zona'}
          onChange={escolher}
          data={[
            { value: 'zona', label: 'Por zona' },
            { value: 'bairro', label: 'Por bairro' },
          ]}
        />
      }
    >
      <Loaded query={query}>
        {({ exercicioDoIptu }) => (
          <DataTable
            label="Totais de cada grupo"
            rows={exercicioDoIptu.comparacao.grupos}
            empty={<Empty title="Nenhum imóvel nos dois anos" />}
            columns={[
              { label: porBairro ? 'Bairro' : 'Zona', value: ({ grupo }) => grupo ?? 'Sem bairro' },
              { label: 'Imóveis', kind: 'number', value: ({ imoveisAtuais }) => imoveisAtuais },
              ...colunasComparadas(pedido.exercicio),
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
