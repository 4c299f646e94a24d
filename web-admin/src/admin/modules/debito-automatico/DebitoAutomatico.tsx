import { IconUserCheck } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { SITUACOES_DO_PEDIDO } from '@/shared/debito-automatico';
import { DataTable, Empty, Page, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { ListarAdesoes } from './debito-automatico.generated';
import { Pedidos } from './Pedidos';

const AJUDA = [
  'O contribuinte leva ao banco o código do imóvel, que está no carnê, no portal e na aba "Débito automático" do imóvel. O retorno do banco registra a adesão, e ela acaba sozinha se o imóvel mudar de dono.',
  'Os débitos são pedidos em Remessas, e os resultados chegam em Retornos bancários. Uma parcela que o banco não debitou continua em aberto, e não é pedida de novo à mesma conta.',
];
const BUSCA = 'Inscrição ou código do cliente';
const SITUACOES = Object.fromEntries(Object.entries(SITUACOES_DO_PEDIDO).map(([valor, [rotulo]]) => [valor, rotulo]));

function TodosOsPedidos() {
  const [busca, setBusca] = useParam('pedido', '');
  const [situacao, porSituacao] = useChoice<keyof typeof SITUACOES_DO_PEDIDO>(
    'situacao',
    'Situação',
    SITUACOES,
    'Todas',
  );
  const [periodo, porPeriodo] = usePeriod('Vence de');
  const filtros = (
    <>
      <SearchInput label={BUSCA} value={busca} onChange={setBusca} />
      {porSituacao}
      {porPeriodo}
    </>
  );
  return <Pedidos filtro={{ busca, situacao, ...periodo }} filters={filtros} />;
}

function Adesoes() {
  const [busca, setBusca] = useParam('adesao', '');
  const [quais, porVigencia] = useChoice(
    'quais',
    'Mostrar',
    { emVigor: 'Em vigor', encerradas: 'Encerradas' },
    'Todas',
  );
  const emVigor = quais && quais === 'emVigor';
  return (
    <DataTable
      label="Adesões"
      rows={useList(ListarAdesoes, { busca, emVigor }, ({ adesoesAoDebito }) => adesoesAoDebito)}
      rowKey={({ id }) => id}
      exportAs="adesoes-ao-debito"
      filters={
        <>
          <SearchInput label={BUSCA} value={busca} onChange={setBusca} />
          {porVigencia}
        </>
      }
      columns={[
        {
          label: 'Imóvel',
          kind: 'code',
          value: ({ imovel }) => imovel.inscricao,
          link: ({ imovel }) => `/imoveis/${imovel.id}`,
        },
        { label: 'Banco', value: ({ banco }) => banco },
        { label: 'Agência', kind: 'code', value: ({ agencia }) => agencia },
        { label: 'Conta', kind: 'code', value: ({ conta }) => conta.trim() },
        { label: 'Desde', kind: 'date', value: ({ inicio }) => inicio },
        { label: 'Encerrada em', kind: 'date', value: ({ fim }) => fim },
        { label: 'Por quê', value: ({ motivoDoFim }) => motivoDoFim },
      ]}
      empty={<Empty icon={IconUserCheck} title="Nenhuma adesão" />}
    />
  );
}

export default function DebitoAutomatico() {
  return (
    <Page title="Débito automático" subtitle="Quem aderiu, e o que o banco fez de cada parcela" help={AJUDA}>
      <Section title="Pedidos de débito">
        <TodosOsPedidos />
      </Section>
      <Section title="Adesões">
        <Adesoes />
      </Section>
    </Page>
  );
}
