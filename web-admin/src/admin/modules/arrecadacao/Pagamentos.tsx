import { NativeSelect } from '@mantine/core';
import { IconCoins } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, DateInput, Empty, MoneyInput, Page, SearchInput, Section, useParam } from '@/shared/ui';
import AvisoDeNaoIdentificados from './AvisoDeNaoIdentificados';
import { COLUNAS_DE_PAGAMENTOS } from './colunas';
import { ListarPagamentos } from './pagamentos.generated';
import { usePartes } from './permissoes';

const SITUACOES = [
  { value: '', label: 'Todos', filtro: {} },
  { value: 'naoIdentificado', label: 'Não identificados', filtro: { naoIdentificado: true } },
  { value: 'aMenor', label: 'Pagos a menor', filtro: { desfecho: 'PARCIAL' } },
  { value: 'comCredito', label: 'Que deixaram crédito', filtro: { comCredito: true } },
  { value: 'estornado', label: 'Estornados', filtro: { estornado: true } },
] as const;

const AJUDA = [
  'Todo dinheiro que os bancos informaram está aqui. Nenhum pagamento é recusado: ou abate um débito, ou vira crédito do contribuinte, ou espera como não identificado.',
  'Abra um pagamento, pela sua data, para ver os detalhes, identificá-lo ou estorná-lo. Os pagamentos de uma pessoa ou de um imóvel também ficam na página de cada um.',
];

export default function Pagamentos() {
  const [guia, setGuia] = useParam('guia', '');
  const [de, setDe] = useParam('de', '');
  const [ate, setAte] = useParam('ate', '');
  const [valor, setValor] = useParam('valor', '');
  const [situacao, setSituacao] = useParam('situacao', '');
  const [ordem, setOrdem] = useParam<'RECENTES' | 'PAGOS_POR_ULTIMO' | 'MAIOR_VALOR'>('ordem', 'RECENTES');
  const filtro = {
    ...SITUACOES.find(({ value }) => value === situacao)?.filtro,
    guia: guia || null,
    de: de || null,
    ate: ate || null,
    valor: valor || null,
  };
  // A fate is worked out payment by payment, which is quick for a page and slow for a count of years.
  const contar = situacao !== 'aMenor';
  const lista = useList(
    ListarPagamentos,
    { filtro, ordem, contar, comGuia: usePartes().comGuia },
    ({ pagamentos }) => pagamentos,
  );
  const corrige = useCan()('pagamentos.corrigir');

  return (
    <Page title="Pagamentos" subtitle="O que os bancos receberam, e o que foi feito de cada valor" help={AJUDA}>
      {corrige && situacao !== 'naoIdentificado' && <AvisoDeNaoIdentificados />}
      <Section>
        <DataTable
          label="Pagamentos"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS_DE_PAGAMENTOS}
          order={{ value: ordem, onChange: (nova) => setOrdem(nova === ordem ? null : nova) }}
          exportAs="pagamentos"
          filters={
            <>
              <SearchInput label="Nº da guia ou código de barras" value={guia} onChange={setGuia} />
              <DateInput label="Pagos de" w={140} value={de} onChange={setDe} />
              <DateInput label="Até" w={140} value={ate} onChange={setAte} />
              <MoneyInput label="Valor" w={125} value={valor} onChange={setValor} />
              <NativeSelect
                label="Mostrar"
                data={SITUACOES.map(({ value, label }) => ({ value, label }))}
                value={situacao}
                onChange={({ currentTarget }) => setSituacao(currentTarget.value)}
              />
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty icon={IconCoins} title="Nenhum pagamento com esses filtros" />
            ) : (
              <Empty icon={IconCoins} title="Nenhum pagamento ainda">
                Eles aparecem quando um retorno bancário é baixado.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
