import { IconCash } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { DataTable, Empty, Status, useChoice, usePeriod, type Column } from '@/shared/ui';
import { referenciaDe } from './guia/referencia';
import { Pagamentos as Listar, type PagamentoDoBalcaoFragment } from './pagamentos.generated';
import { doSujeito, useVisiveis, type Sujeito } from './sujeito';

const seHouver = (valor: string) => (valor === '0.00' ? null : valor);

export const CANAL: Column<Pick<PagamentoDoBalcaoFragment, 'canal' | 'estornado'>> = {
  label: 'Canal',
  value: ({ canal, estornado }) => (estornado ? `${canal} (estornado)` : canal),
  render: ({ canal, estornado }) => (estornado ? <Status of={['Estornado', 'gray']} /> : canal),
};

const colunas = ({ pessoa }: Sujeito): Column<PagamentoDoBalcaoFragment>[] => [
  { label: 'Pago em', kind: 'date', value: ({ pagoEm }) => pagoEm, link: ({ id }) => `/pagamentos/${id}` },
  { label: 'Guia', kind: 'code', value: ({ guia }) => guia?.numero, link: ({ guia }) => guia && `/guias/${guia.id}` },
  { label: 'Referente a', value: ({ guia }) => guia && referenciaDe(guia, pessoa) },
  CANAL,
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  { label: 'Aplicado em débitos', kind: 'money', value: ({ aplicado }) => seHouver(aplicado) },
  { label: 'Virou crédito', kind: 'money', value: ({ credito }) => seHouver(credito) },
];

export function Pagamentos({ sujeito }: { sujeito: Sujeito }) {
  const [periodo, porPeriodo] = usePeriod('Pagos de');
  const [situacao, porSituacao] = useChoice('situacao', 'Mostrar', { comCredito: 'Que deixaram crédito' });
  const filtro = { ...periodo, comCredito: situacao && true };
  const lista = useList(Listar, { ...sujeito, ...useVisiveis(), filtro }, (dados) => doSujeito(dados)?.pagamentos);
  return (
    <DataTable
      label="Pagamentos"
      rows={lista}
      columns={colunas(sujeito)}
      rowKey={({ id }) => id}
      exportAs="pagamentos"
      filters={
        <>
          {porPeriodo}
          {porSituacao}
        </>
      }
      empty={
        <Empty
          icon={IconCash}
          title={Object.values(filtro).some(Boolean) ? 'Nenhum pagamento com esses filtros' : 'Nenhum pagamento'}
        >
          Um pagamento só aparece depois que o retorno do banco é baixado.
        </Empty>
      }
    />
  );
}
