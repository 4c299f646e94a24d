import { IconInbox } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import {
  DataTable,
  Empty,
  Page,
  PageLink,
  Section,
  statusColumn,
  useChoice,
  usePeriod,
  type Column,
} from '@/shared/ui';
import { nomesDe, SITUACOES_DA_REMESSA } from '../palavras';
import { ListarRemessasAProcuradoria, type RemessaDeCdasFragment } from './remessas.generated';

const AJUDA =
  'Uma remessa registra a entrega de CDAs à procuradoria, que aceita cada uma ou a devolve com o motivo. Uma CDA devolvida só pode ser executada depois de remetida de novo.';

const COLUNAS: Column<RemessaDeCdasFragment>[] = [
  { label: 'Remessa', kind: 'code', value: ({ numero }) => numero, link: ({ id }) => `/remessas-a-procuradoria/${id}` },
  { label: 'Enviada em', kind: 'date', value: ({ enviadaEm }) => enviadaEm },
  { label: 'Observação', value: ({ observacao }) => observacao },
  { label: 'CDAs', kind: 'number', value: ({ quantidade }) => quantidade },
  { label: 'Devolvidas', kind: 'number', value: ({ devolvidas }) => devolvidas },
  { label: 'Ajuizadas', kind: 'number', value: ({ ajuizadas }) => ajuizadas },
  statusColumn('Situação', ({ situacao }) => SITUACOES_DA_REMESSA[situacao]),
];

export default function Remessas() {
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', nomesDe(SITUACOES_DA_REMESSA), 'Todas');
  const [periodo, porPeriodo] = usePeriod('Enviadas de');
  const filtro = { situacao, ...periodo };
  const lista = useList(ListarRemessasAProcuradoria, { filtro }, ({ remessasAProcuradoria }) => remessasAProcuradoria);
  return (
    <Page title="Remessas à procuradoria" help={AJUDA}>
      <Section>
        <DataTable
          label="Remessas à procuradoria"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          exportAs="remessas-a-procuradoria"
          filters={
            <>
              {porSituacao}
              {porPeriodo}
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty icon={IconInbox} title="Nenhuma remessa com esses filtros" />
            ) : (
              <Empty icon={IconInbox} title="Nenhuma remessa ainda">
                Marque as <PageLink to="/cdas-a-executar">CDAs a executar</PageLink> e remeta-as à procuradoria.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
