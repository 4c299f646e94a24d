import { IconCalculator, IconPlus } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Empty, type Column } from '@/shared/ui';
import { colunaDeSituacao } from '../Situacao';
import { doSujeito, useVisiveis, type Sujeito } from '../sujeito';
import { Lancamentos as Listar, type LancamentoListadoFragment } from './lancamento.generated';
import { LancarIptu } from './LancarIptu';

const COLUNAS: Column<LancamentoListadoFragment>[] = [
  { label: 'Lançamento', value: ({ descricao }) => descricao, link: ({ id }) => `/lancamentos/${id}` },
  { label: 'Imóvel', kind: 'code', value: ({ imovel }) => imovel?.inscricao },
  { label: 'Valor venal', kind: 'money', value: ({ baseDeCalculo }) => baseDeCalculo },
  { label: 'Imposto', kind: 'money', value: ({ imposto }) => imposto },
  { label: 'Taxas', kind: 'money', value: ({ taxas }) => taxas },
  { label: 'Total', kind: 'money', value: ({ total }) => total },
  colunaDeSituacao(({ emVigor }) => (emVigor ? 'EM_VIGOR' : 'CANCELADO')),
];

export function Lancamentos({ sujeito }: { sujeito: Sujeito }) {
  const can = useCan();
  const lista = useList(Listar, { ...sujeito, ...useVisiveis() }, (dados) => doSujeito(dados)?.lancamentos);
  const lancar = !sujeito.pessoa && can('lancamentos.efetuar') && (
    <DialogButton icon={IconPlus} dialog={(close) => <LancarIptu imovelId={sujeito.id} onClose={close} />}>
      Lançar IPTU
    </DialogButton>
  );
  return (
    <DataTable
      label="Lançamentos"
      rows={lista}
      columns={COLUNAS.filter(({ label }) => sujeito.pessoa || label !== 'Imóvel')}
      rowKey={({ id }) => id}
      exportAs="lancamentos"
      filters={lancar || undefined}
      empty={
        <Empty icon={IconCalculator} title="Nenhum lançamento">
          O IPTU é lançado para todos os imóveis de uma vez, ou para um só, na página dele.
        </Empty>
      }
    />
  );
}
