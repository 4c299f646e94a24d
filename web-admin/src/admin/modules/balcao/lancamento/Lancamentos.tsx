import { IconCalculator, IconPlus } from '@tabler/icons-react';
import { anoDe } from '@core/kernel';
import { useList } from '@/shared/api';
import { useCan, useToday } from '@/shared/session';
import { DataTable, DialogButton, Empty, statusColumn, type Column } from '@/shared/ui';
import { SITUACOES } from '../situacoes';
import { doSujeito, type Sujeito } from '../sujeito';
import { Lancamentos as Listar, type LancamentoListadoFragment } from './lancamento.generated';
import { LancarIptu } from './LancarIptu';

const COLUNAS: Column<LancamentoListadoFragment>[] = [
  { label: 'Lançamento', value: ({ descricao }) => descricao, link: ({ id }) => `/lancamentos/${id}` },
  { label: 'Origem', kind: 'code', value: ({ origem }) => origem.numero },
  { label: 'Base de cálculo', kind: 'money', value: ({ baseDeCalculo: base }) => (base === '0.00' ? null : base) },
  { label: 'Imposto', kind: 'money', value: ({ imposto }) => imposto },
  { label: 'Taxas', kind: 'money', value: ({ taxas }) => taxas },
  { label: 'Total', kind: 'money', value: ({ total }) => total },
  statusColumn('Situação', ({ emVigor }) => SITUACOES[emVigor ? 'EM_VIGOR' : 'CANCELADO']),
];

/** Of next year, this one and the five that have not yet lapsed (CTN, art. 173, I), those with no IPTU in force. */
const porLancar = (ano: number, lancados: readonly LancamentoListadoFragment[]) =>
  Array.from({ length: 7 }, (_, atras) => ano + 1 - atras).filter(
    (um) => !lancados.some(({ tributo, exercicio, emVigor }) => emVigor && tributo === 'iptu' && exercicio === um),
  );

export function Lancamentos({ sujeito }: { sujeito: Sujeito }) {
  const can = useCan();
  const lista = useList(Listar, sujeito, (dados) => doSujeito(dados)?.lancamentos);
  const exercicios = porLancar(anoDe(useToday()), lista.rows);
  const lancar = !sujeito.pessoa && lista.query.isSuccess && exercicios.length > 0 && can('lancamentos.efetuar') && (
    <DialogButton
      icon={IconPlus}
      dialog={(close) => <LancarIptu imovelId={sujeito.id} exercicios={exercicios} onClose={close} />}
    >
      Lançar IPTU
    </DialogButton>
  );
  return (
    <DataTable
      label="Lançamentos"
      rows={lista}
      columns={COLUNAS.filter(({ label }) => sujeito.pessoa || label !== 'Origem')}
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
