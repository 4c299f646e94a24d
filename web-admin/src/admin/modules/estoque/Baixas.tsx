import { Text } from '@mantine/core';
import { IconReceiptOff } from '@tabler/icons-react';
import { useContribuinte, useExercicio, useTributo } from '@/admin/filtros';
import { useList, useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { DataTable, Empty, Section, useChoice, usePeriod, type Column } from '@/shared/ui';
import {
  ListarBaixasDaDivida,
  SomarBaixasDaDivida,
  type BaixaListadaFragment as Baixa,
  type NaturezaDaDivida,
  type TipoDeBaixaDaDivida,
} from './estoque.generated';
import { PaginaDoEstoque } from './PaginaDoEstoque';

const AJUDA = [
  'Cada linha é o que saiu do estoque, de um débito, em um dia contábil e por uma causa. Juntas, dão o pago e o cancelado do demonstrativo. Um valor negativo desfaz uma baixa, como no estorno de um pagamento.',
];

const TIPOS: Record<TipoDeBaixaDaDivida, string> = {
  PAGAMENTO: 'Pagamento',
  COMPENSACAO: 'Compensação',
  PAGAMENTO_ANTERIOR: 'Pagamento anterior à inscrição',
  REMISSAO: 'Remissão',
  PRESCRICAO: 'Prescrição',
  EXTINCAO: 'Decisão ou outra causa',
  DESCONTO: 'Desconto ou anistia',
  ESTORNO: 'Estorno da inscrição',
  CANCELAMENTO: 'Lançamento cancelado',
};
const NATUREZAS = { TRIBUTARIA: 'Tributária', NAO_TRIBUTARIA: 'Não tributária' };

const COLUNAS: Column<Baixa>[] = [
  { label: 'Débito', value: ({ debito }) => debito.descricao, link: ({ debito }) => `/debitos/${debito.id}` },
  { label: 'Cadastro', kind: 'code', value: ({ debito }) => debito.origem.numero },
  { label: 'Contribuinte', value: ({ contribuinte }) => contribuinte.nome },
  { label: 'Dia', kind: 'date', value: ({ dia }) => dia },
  { label: 'Causa', value: ({ tipo }) => TIPOS[tipo] },
  { label: 'Principal', kind: 'money', value: ({ principal }) => principal },
  { label: 'Acréscimos', kind: 'money', value: ({ acrescimos }) => acrescimos },
  { label: 'Total', kind: 'money', value: ({ total }) => total },
  { label: 'Honorários', kind: 'money', value: ({ honorarios }) => honorarios },
];

function Lista() {
  const [periodo, porPeriodo] = usePeriod();
  const [tipo, porTipo] = useChoice<TipoDeBaixaDaDivida>('tipo', 'Causa', TIPOS, 'Todas');
  const [natureza, porNatureza] = useChoice<NaturezaDaDivida>('natureza', 'Natureza', NATUREZAS, 'Todas');
  const [tributo, porTributo] = useTributo();
  const [exercicio, porExercicio] = useExercicio();
  const [contribuinteId, porContribuinte] = useContribuinte();
  const filtro = { ...periodo, tipo, natureza, tributo, exercicio, contribuinteId };
  const lista = useList(ListarBaixasDaDivida, { filtro }, ({ baixasDaDivida }) => baixasDaDivida);
  const soma = useQuery(SomarBaixasDaDivida, { filtro }, { keep: true }).data?.totalDasBaixasDaDivida;
  const vazio = Object.values(filtro).some(Boolean) ? 'Nenhuma baixa com esses filtros' : 'Nenhuma baixa ainda';
  return (
    <Section>
      <DataTable
        label="Baixas da dívida ativa"
        rows={lista}
        rowKey={({ id }) => id}
        columns={COLUNAS}
        exportAs="baixas-da-divida-ativa"
        empty={<Empty icon={IconReceiptOff} title={vazio} />}
        filters={
          <>
            {porPeriodo}
            {porTipo}
            {porNatureza}
            {porTributo}
            {porExercicio}
            {porContribuinte}
          </>
        }
      />
      {soma && (
        <Text size="sm" ta="right">
          {money(soma.principal)} de principal e {money(soma.acrescimos)} de acréscimos: <b>{money(soma.total)}</b>
        </Text>
      )}
    </Section>
  );
}

export default function Baixas() {
  return (
    <PaginaDoEstoque title="Baixas da dívida ativa" help={AJUDA}>
      {() => <Lista />}
    </PaginaDoEstoque>
  );
}
