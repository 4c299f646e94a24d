import { IconBarcode } from '@tabler/icons-react';
import { useList, useQuery } from '@/shared/api';
import { number } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  DataTable,
  Empty,
  Figures,
  Loaded,
  Page,
  PageLink,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  type Column,
  type Standing,
} from '@/shared/ui';
import { AcoesDoBoleto, ReenviarTodos } from './acoes';
import {
  FilasDeBoletos,
  ListarBoletos,
  type BoletoListadoFragment as Boleto,
  type FilasDeBoletosQuery,
} from './boletos.generated';

type Etapa = NonNullable<Boleto['etapa']>;

const AJUDA = [
  'Um boleto só é entregue depois que o banco o registra. O pedido vai na próxima remessa, ou em instantes se o convênio usa a API do banco.',
  'Se o banco recusar, corrija a causa (o nome do pagador leva ao seu cadastro) e reenvie. Quando os débitos de uma guia são pagos por outra ou cancelados, o seu boleto é baixado sozinho.',
];

const ETAPAS: Record<Etapa, Standing> = {
  A_ENVIAR: ['A enviar', 'yellow'],
  ENVIADO: ['Sem resposta', 'yellow'],
  RECUSADO: ['Recusado', 'red'],
  REGISTRADO: ['Registrado', 'blue'],
  PAGO: ['Pago', 'green'],
  A_BAIXAR: ['A baixar', 'yellow'],
  BAIXADO: ['Baixado', 'gray'],
};
const ROTULOS = Object.fromEntries(Object.entries(ETAPAS).map(([etapa, [rotulo]]) => [etapa, rotulo]));

const COLUNAS: Column<Boleto>[] = [
  { label: 'Guia', kind: 'code', value: ({ guia }) => guia.numero, link: ({ guia }) => `/guias/${guia.id}` },
  { label: 'Nosso número', kind: 'code', value: ({ nossoNumero }) => nossoNumero },
  {
    label: 'Pagador',
    value: ({ guia }) => guia.contribuinte?.nome,
    link: ({ guia }) => `/contribuintes/${guia.contribuinte?.id}`,
  },
  { label: 'Vencimento', kind: 'date', value: ({ guia }) => guia.vencimento },
  { label: 'Valor', kind: 'money', value: ({ guia }) => guia.valor },
  statusColumn<Boleto>('Situação', ({ etapa }) => ETAPAS[etapa ?? 'A_ENVIAR']),
  { label: 'Motivo', value: ({ motivo }) => motivo },
  { label: '', render: (boleto) => <AcoesDoBoleto boleto={boleto} /> },
];

function Filas({ aEnviar, enviados, recusados, aBaixar }: FilasDeBoletosQuery) {
  return (
    <Figures
      items={[
        { label: 'A enviar ao banco', value: number(aEnviar.totalCount) },
        { label: 'Sem resposta do banco', value: number(enviados.totalCount) },
        {
          label: 'Recusados',
          value: number(recusados.totalCount),
          color: recusados.totalCount > 0 ? 'red' : undefined,
        },
        { label: 'A baixar no banco', value: number(aBaixar.totalCount) },
      ]}
    />
  );
}

export default function Boletos() {
  const filas = useQuery(FilasDeBoletos, {});
  const convenios = filas.data?.convenios.filter(({ modalidade }) => modalidade === 'BOLETO');
  const [busca, setBusca] = useParam('busca', '');
  const [etapa, porEtapa] = useChoice<Etapa>('etapa', 'Situação', ROTULOS, 'Todas');
  const [convenioId, porConvenio] = useChoice(
    'convenio',
    'Convênio',
    Object.fromEntries(convenios?.map(({ id, nome }) => [id, nome]) ?? []),
  );
  const pessoas = useCan()('contribuintes.ler');
  const lista = useList(ListarBoletos, { filtro: { etapa, convenioId, busca }, pessoas }, ({ boletos }) => boletos);

  const empty =
    convenios?.length === 0 ? (
      <Empty icon={IconBarcode} title="O município não emite boletos">
        Para emitir, cadastre um convênio de boleto registrado em <PageLink to="/convenios">Convênios e Pix</PageLink>.
      </Empty>
    ) : (
      <Empty icon={IconBarcode} title="Nenhum boleto">
        {(etapa ?? busca)
          ? 'Nenhum atende a estes filtros.'
          : 'As guias emitidas por um convênio de boleto aparecem aqui.'}
      </Empty>
    );
  return (
    <Page
      title="Boletos"
      subtitle="O que o banco já registrou, o que recusou e o que falta lhe dizer"
      help={AJUDA}
      actions={Boolean(filas.data?.recusados.totalCount) && <ReenviarTodos />}
    >
      <Loaded query={filas}>
        {(dados) => (
          <>
            <Filas {...dados} />
            <Section>
              <DataTable
                label="Boletos"
                rows={lista}
                rowKey={({ id }) => id}
                exportAs="boletos"
                columns={COLUNAS}
                empty={empty}
                filters={
                  <>
                    <SearchInput label="Guia ou nosso número" value={busca} onChange={setBusca} />
                    {porEtapa}
                    {convenios && convenios.length > 1 && porConvenio}
                  </>
                }
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
