import { IconCoins } from '@tabler/icons-react';
import { lerDinheiro } from '@core/kernel';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Empty, MoneyInput, Page, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { COLUNAS_DE_PAGAMENTOS } from './colunas';
import { ORIGENS, type Pagamento } from './desfecho';
import Avisos from './filas/Avisos';
import { ListarPagamentos } from './pagamentos.generated';
import { usePartes } from './permissoes';

const SITUACOES = {
  naoIdentificado: 'Não identificados',
  aMenor: 'Pagos a menor',
  comCredito: 'Que deixaram crédito',
  estornado: 'Estornados',
};
const FILTROS = {
  naoIdentificado: { naoIdentificado: true },
  aMenor: { desfecho: 'PARCIAL' },
  comCredito: { comCredito: true },
  estornado: { estornado: true },
} as const;
const ORDENS = ['RECENTES', 'PAGOS_POR_ULTIMO', 'MAIOR_VALOR'] as const;

const COLUNAS = [...COLUNAS_DE_PAGAMENTOS, { label: 'Origem', value: ({ origem }: Pagamento) => ORIGENS[origem] }];

const AJUDA = [
  'Todo dinheiro que entrou está aqui. Nenhum pagamento é recusado: ou abate um débito, ou vira crédito do contribuinte, ou espera como não identificado.',
  'Abra um pagamento, pela sua data, para ver os detalhes, identificá-lo ou estorná-lo. Os pagamentos de uma pessoa ou de um imóvel também ficam na página de cada um.',
  'Para dar baixa à vista de um comprovante, abra a guia, ou marque os débitos na página do contribuinte ou do imóvel.',
];

export default function Pagamentos() {
  const [guia, setGuia] = useParam('guia', '');
  const [periodo, porPeriodo] = usePeriod('Pagos de');
  const [valor, setValor] = useParam('valor', '', (dado) => lerDinheiro(dado) !== undefined);
  const [situacao, porSituacao] = useChoice('situacao', 'Mostrar', SITUACOES);
  const [origem, porOrigem] = useChoice('origem', 'Origem', ORIGENS);
  const [ordem, setOrdem] = useParam<(typeof ORDENS)[number]>('ordem', 'RECENTES', (dada) =>
    ORDENS.some((uma) => uma === dada),
  );
  const filtro = { ...(situacao && FILTROS[situacao]), ...periodo, origem, guia: guia || null, valor: valor || null };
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
      {corrige && <Avisos />}
      <Section>
        <DataTable
          label="Pagamentos"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          order={{ value: ordem, onChange: (nova) => setOrdem(nova === ordem ? null : nova) }}
          exportAs="pagamentos"
          filters={
            <>
              <SearchInput label="Nº da guia ou código de barras" value={guia} onChange={setGuia} />
              {porPeriodo}
              <MoneyInput label="Valor" w={125} value={valor} onChange={setValor} />
              {porSituacao}
              {porOrigem}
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
