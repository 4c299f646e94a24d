import { IconNews } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import {
  DataTable,
  Empty,
  NewButton,
  Page,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  type Column,
} from '@/shared/ui';
import { NoticiasDaRedacao, type NoticiasDaRedacaoQuery, type SituacaoDaNoticia } from './noticias.generated';
import { AJUDA, ESPECIES, SITUACOES } from './palavras';

const COLUNAS: Column<NoticiasDaRedacaoQuery['noticias']['nodes'][number]>[] = [
  { label: 'Título', value: ({ titulo }) => titulo, link: ({ id }) => `/noticias/${id}` },
  { label: 'Espécie', value: ({ especie }) => ESPECIES[especie] },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
  { label: 'Publicação', kind: 'instant', value: ({ publicadaEm }) => publicadaEm },
  { label: 'Na primeira página até', kind: 'date', value: ({ destaqueAte }) => destaqueAte },
  { label: 'Fixada', value: ({ fixada }) => (fixada ? 'Sim' : '') },
];

const NOMES = Object.fromEntries(Object.entries(SITUACOES).map(([situacao, [nome]]) => [situacao, nome]));

export default function Noticias() {
  const [busca, setBusca] = useParam('busca', '');
  const [especie, porEspecie] = useChoice('especie', 'Espécie', ESPECIES, 'Todas');
  const [situacao, porSituacao] = useChoice<SituacaoDaNoticia>('situacao', 'Situação', NOMES, 'Todas');
  const filtro = { busca: busca || null, especie, situacao };
  const filtrada = Object.values(filtro).some(Boolean);
  return (
    <Page title="Notícias e editais" help={AJUDA} actions={<NewButton to="/noticias/nova">Nova publicação</NewButton>}>
      <Section>
        <DataTable
          label="Notícias e editais"
          rows={useList(NoticiasDaRedacao, { filtro }, ({ noticias }) => noticias)}
          columns={COLUNAS}
          exportAs="noticias-e-editais"
          filters={
            <>
              <SearchInput label="Título ou texto" value={busca} onChange={setBusca} />
              {porEspecie}
              {porSituacao}
            </>
          }
          empty={
            <Empty icon={IconNews} title={filtrada ? 'Nada com esses filtros' : 'Nada foi publicado ainda'}>
              {!filtrada && 'Avise de um vencimento, ou publique um edital, na primeira página do portal.'}
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
