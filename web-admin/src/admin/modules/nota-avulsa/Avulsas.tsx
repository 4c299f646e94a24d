import { IconReceipt } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { colunasDasAvulsas } from '@/shared/nota-avulsa/colunas';
import { NotasAvulsas, type SituacaoDoPedidoDeNotaAvulsa } from '@/shared/nota-avulsa/nota-avulsa.generated';
import { COMO_FUNCIONA, SITUACOES } from '@/shared/nota-avulsa/situacao';
import { useCan } from '@/shared/session';
import { DataTable, Empty, NewButton, Page, SearchInput, Section, useChoice, useParam } from '@/shared/ui';

const OPCOES = Object.fromEntries(Object.entries(SITUACOES).map(([situacao, [nome]]) => [situacao, nome]));

const COLUNAS = colunasDasAvulsas('/notas-avulsas', [
  { label: 'Prestador', value: ({ prestador }) => prestador.nome },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ prestador }) => prestador.cpfCnpj },
]);

export default function Avulsas() {
  const [busca, setBusca] = useParam('busca', '');
  const [situacao, porSituacao] = useChoice<SituacaoDoPedidoDeNotaAvulsa>('situacao', 'Situação', OPCOES, 'Todas');
  const filtro = { busca: busca || null, situacao };
  const lista = useList(NotasAvulsas, { filtro }, ({ pedidosDeNotaAvulsa }) => pedidosDeNotaAvulsa);
  const nova = useCan()('nfse.avulsa') && <NewButton to="/notas-avulsas/nova">Nova nota avulsa</NewButton>;
  return (
    <Page title="Notas avulsas" subtitle="Os pedidos feitos no portal e no balcão" help={COMO_FUNCIONA} actions={nova}>
      <Section>
        <DataTable
          label="Pedidos de nota avulsa"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          exportAs="notas-avulsas"
          filters={
            <>
              <SearchInput label="Pedido, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porSituacao}
            </>
          }
          empty={
            <Empty
              icon={IconReceipt}
              title={busca || situacao ? 'Nenhum pedido com esses filtros' : 'Ninguém pediu uma nota avulsa ainda'}
            />
          }
        />
      </Section>
    </Page>
  );
}
