import { IconFileInvoice } from '@tabler/icons-react';
import { useList, useQuery } from '@/shared/api';
import { cpfCnpj } from '@/shared/format';
import {
  DataTable,
  Empty,
  Page,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  usePeriod,
  type Column,
  type Standing,
} from '@/shared/ui';
import { ListarDocumentosDeOrgaos, ListarOrgaos, type DocumentoListadoFragment } from './orgaos.generated';

type Situacao = DocumentoListadoFragment['situacao'];

const SITUACOES: Record<Situacao, Standing> = {
  EM_ABERTO: ['Em aberto', 'blue'],
  PAGO_EM_PARTE: ['Pago em parte', 'yellow'],
  PAGO: ['Pago', 'green'],
  CANCELADO: ['Cancelado', 'gray'],
};
const OPCOES = Object.fromEntries(Object.entries(SITUACOES).map(([situacao, [nome]]) => [situacao, nome]));

const AJUDA = [
  'Cada linha é uma guia que o sistema de um órgão pediu. Para ele, só consta como paga a que foi quitada, por esta ou por outra guia.',
  'Abra o documento para ver o lançamento ou cancelá-lo, e a guia para imprimi-la. O pedido não traz o nome de quem paga: se aparecer "Nome não informado", abra o cadastro e complete-o.',
];

const COLUNAS: Column<DocumentoListadoFragment>[] = [
  {
    label: 'Documento',
    kind: 'code',
    value: ({ numero }) => numero,
    link: ({ lancamento }) => `/lancamentos/${lancamento.id}`,
  },
  { label: 'Órgão', value: ({ orgao }) => orgao.nome },
  {
    label: 'Contribuinte',
    value: ({ contribuinte }) => contribuinte.nome,
    link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
  },
  { label: 'CPF ou CNPJ', kind: 'code', value: (documento) => cpfCnpj(documento.cpfCnpj) },
  { label: 'Guia', kind: 'code', value: ({ guia }) => guia.numero, link: ({ guia }) => `/guias/${guia.id}` },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  { label: 'Pago em', kind: 'date', value: ({ pagoEm }) => pagoEm },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
];

export default function Documentos() {
  const orgaos = useQuery(ListarOrgaos, {}).data?.orgaos ?? [];
  const [busca, setBusca] = useParam('busca', '');
  const [orgaoId, porOrgao] = useChoice('orgao', 'Órgão', Object.fromEntries(orgaos.map(({ id, nome }) => [id, nome])));
  const [situacao, porSituacao] = useChoice<Situacao>('situacao', 'Situação', OPCOES, 'Todas');
  const [periodo, porPeriodo] = usePeriod('Pedidas de');
  const filtro = { busca: busca || null, orgaoId, situacao, ...periodo };
  const lista = useList(ListarDocumentosDeOrgaos, { filtro }, ({ documentosDeOrgaos }) => documentosDeOrgaos);
  return (
    <Page title="Guias dos órgãos" subtitle="O que outros sistemas mandaram cobrar" help={AJUDA}>
      <Section>
        <DataTable
          label="Guias dos órgãos"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          exportAs="guias-dos-orgaos"
          filters={
            <>
              <SearchInput label="Número, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porOrgao}
              {porSituacao}
              {porPeriodo}
            </>
          }
          empty={
            <Empty
              icon={IconFileInvoice}
              title={
                Object.values(filtro).some(Boolean)
                  ? 'Nenhuma guia com esses filtros'
                  : 'Nenhum órgão pediu guias ainda'
              }
            />
          }
        />
      </Section>
    </Page>
  );
}
