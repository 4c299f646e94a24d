import { IconSend } from '@tabler/icons-react';
import { useList, useQuery } from '@/shared/api';
import { DataTable, Empty, Page, PageLink, Section, statusColumn, useChoice, type Column } from '@/shared/ui';
import { rotulosDe, SITUACOES_DA_REMESSA } from '../palavras';
import {
  ListarRemessasParaInscricao,
  SetoresQueRemetem,
  type RemessaParaInscricaoListadaFragment,
} from './remessas.generated';

const AJUDA =
  'Cada setor envia os seus débitos vencidos em uma remessa. Ao ser conferida, ela tem cada débito inscrito ou devolvido com o motivo. Corrigido o cadastro, os devolvidos podem ser enviados de novo.';

const COLUNAS: Column<RemessaParaInscricaoListadaFragment>[] = [
  { label: 'Remessa', value: ({ numero }) => `nº ${numero}`, link: ({ id }) => `/remessas-para-inscricao/${id}` },
  { label: 'Enviada em', kind: 'date', value: ({ enviadaEm }) => enviadaEm },
  { label: 'Setor', value: ({ setor }) => setor },
  { label: 'Seleção', value: ({ criterios }) => criterios },
  { label: 'Débitos', kind: 'number', value: ({ quantidade }) => quantidade },
  { label: 'Devolvidos', kind: 'number', value: ({ devolvidos }) => devolvidos },
  {
    label: 'Valor inscrito',
    kind: 'money',
    value: ({ inscritos, valorInscrito }) => (inscritos > 0 ? valorInscrito : null),
  },
  statusColumn('Situação', ({ situacao }) => SITUACOES_DA_REMESSA[situacao]),
];

export default function Remessas() {
  const setores = useQuery(SetoresQueRemetem, {}).data?.setores ?? [];
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', rotulosDe(SITUACOES_DA_REMESSA), 'Todas');
  const [setor, porSetor] = useChoice('setor', 'Setor', Object.fromEntries(setores.map(({ nome }) => [nome, nome])));
  const lista = useList(
    ListarRemessasParaInscricao,
    { filtro: { situacao, setor } },
    (dados) => dados.remessasParaInscricao,
  );
  return (
    <Page title="Remessas dos setores" subtitle="O que foi enviado para inscrição em dívida ativa" help={AJUDA}>
      <Section>
        <DataTable
          label="Remessas para inscrição"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          exportAs="remessas-para-inscricao"
          filters={
            <>
              {porSituacao}
              {porSetor}
            </>
          }
          empty={
            <Empty
              icon={IconSend}
              title={(situacao ?? setor) ? 'Nenhuma remessa com esses filtros' : 'Nenhuma remessa ainda'}
              action={<PageLink to="/a-inscrever">Ver os débitos a inscrever</PageLink>}
            />
          }
        />
      </Section>
    </Page>
  );
}
