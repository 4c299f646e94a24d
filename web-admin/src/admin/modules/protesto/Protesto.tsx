import { Alert, Anchor } from '@mantine/core';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { DocumentoLink } from '@/shared/documentos';
import { centavos, date, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  DataTable,
  Facts,
  Page,
  PageLink,
  Section,
  Status,
  statusColumn,
  type Column,
  type Standing,
} from '@/shared/ui';
import { AcoesDoTitulo, type Titulo } from './AcoesDoTitulo';
import { PEDIDOS, SITUACOES } from './palavras';
import { COLUNAS_DO_ANDAMENTO } from './Pendencias';
import { VerProtesto } from './protestos.generated';

const AJUDA = [
  'O valor é o que se devia no dia da remessa. Pago no cartório, ele quita a dívida sem os acréscimos dos dias seguintes.',
  'Antes do protesto, cabe a desistência. Depois dele, só o cancelamento: com a anuência da prefeitura, o devedor o pede e paga as custas.',
];

type Pedido = Titulo['pedidos'][number];

const SITUACOES_DO_PEDIDO: Record<Pedido['situacao'], Standing> = {
  AGUARDANDO: ['A enviar', 'blue'],
  ENVIADO: ['Enviado', 'green'],
  RECUSADO: ['Recusado', 'red'],
  DESCARTADO: ['Descartado', 'gray'],
};

const COLUNAS_DO_PEDIDO: Column<Pedido>[] = [
  { label: 'Pedido', value: ({ tipo }) => PEDIDOS[tipo] },
  { label: 'Motivo', value: ({ motivo }) => motivo },
  { label: 'Feito por', value: ({ automatico }) => (automatico ? 'Sistema' : 'Servidor') },
  statusColumn('Situação', ({ situacao }) => SITUACOES_DO_PEDIDO[situacao]),
];

function Ficha(titulo: Titulo) {
  const { cda, contribuinte, lote, remessa, anuencia, custas } = titulo;
  const dia = (label: string, valor: string | null) => ({ label, value: valor && date(valor) });
  return (
    <Facts
      items={[
        {
          label: 'Devedor',
          value: <PageLink to={`/contribuintes/${contribuinte.id}`}>{titulo.devedor}</PageLink>,
          wide: true,
        },
        { label: 'CDA', value: <PageLink to={`/cdas/${cda.id}`}>nº {titulo.numeroDoTitulo}</PageLink> },
        { label: titulo.enviadoEm ? 'Valor enviado' : 'Valor estimado', value: money(titulo.valor) },
        {
          label: 'Lote',
          value: (
            <PageLink to={`/protestos?lote=${lote.id}`}>
              nº {lote.numero}, de {date(lote.enviarEm)}
            </PageLink>
          ),
        },
        { label: 'Remessa', value: remessa && <Anchor href={remessa.arquivo.url}>{remessa.nome}</Anchor> },
        { label: 'Nosso número', value: titulo.nossoNumero },
        { label: 'Comarca', value: titulo.nomeDaComarca },
        { label: 'Cartório', value: titulo.cartorio && `nº ${titulo.cartorio}` },
        { label: 'Protocolo', value: titulo.protocolo },
        dia('Protocolado em', titulo.protocoladoEm),
        dia('Protestado em', titulo.protestadoEm),
        dia('Encerrado em', titulo.encerradoEm),
        { label: 'Custas informadas', value: centavos(custas) > 0n && money(custas) },
        { label: 'Anuência', value: anuencia && <DocumentoLink documento={anuencia} />, wide: true },
      ]}
    />
  );
}

export default function Protesto() {
  const { id = '' } = useParams();
  const can = useCan();
  const query = useQuery(VerProtesto, { id, comPagamentos: can('pagamentos.ler') });
  return (
    <Registro query={query} pick={({ protesto }) => protesto} titulos={['Protesto', 'Este protesto não existe']}>
      {(titulo) => (
        <Page
          title={`Protesto da CDA nº ${titulo.numeroDoTitulo}`}
          subtitle={<Status of={SITUACOES[titulo.situacao]} />}
          help={AJUDA}
          back={{ to: '/protestos', label: 'Protesto' }}
          actions={can('protestos.gerir') && <AcoesDoTitulo titulo={titulo} />}
        >
          {titulo.motivo && <Alert color="yellow">{titulo.motivo}</Alert>}
          {titulo.anulado && titulo.protestadoEm && (
            <Alert color="gray">O protesto foi tido por indevido, e não conta para a prescrição.</Alert>
          )}
          <Section>
            <Ficha {...titulo} />
          </Section>
          {titulo.pedidos.length > 0 && (
            <Section title="Pedidos ao cartório">
              <DataTable label="Pedidos ao cartório" rows={titulo.pedidos} columns={COLUNAS_DO_PEDIDO} empty={null} />
            </Section>
          )}
          <Section title="História">
            <DataTable
              label="História do título"
              rows={titulo.andamentos}
              columns={COLUNAS_DO_ANDAMENTO}
              empty={null}
            />
          </Section>
        </Page>
      )}
    </Registro>
  );
}
