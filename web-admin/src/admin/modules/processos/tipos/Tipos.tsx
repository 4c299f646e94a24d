import { IconSitemap } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { prazoPorExtenso } from '@/shared/processos';
import {
  DataTable,
  Empty,
  Loaded,
  NewButton,
  Page,
  Section,
  statusColumn,
  type Column,
  type Standing,
} from '@/shared/ui';
import { CATEGORIAS } from '../palavras';
import { ListarTiposDeProcesso, type ListarTiposDeProcessoQuery } from './tipos.generated';

type Linha = ListarTiposDeProcessoQuery['tiposDeProcesso'][number];

const AJUDA = [
  'Um tipo diz o que se pergunta a quem pede, que documentos se anexam e por que etapas o processo passa. Os que estão no portal formam o seu catálogo de serviços.',
  'Um tipo não é excluído. Desative-o para que não se abram mais processos dele.',
];

function comoEsta({ ativo, noPortal, conduzido }: Linha): Standing {
  if (!ativo) return ['Inativo', 'gray'];
  if (conduzido) return ['Conduzido pelo Erário', 'blue'];
  return noPortal ? ['No portal', 'green'] : ['Só na prefeitura', 'blue'];
}

const COLUNAS: Column<Linha>[] = [
  { label: 'Nome', value: ({ nome }) => nome, link: ({ codigo }) => `/tipos-de-processo/${codigo}` },
  { label: 'Categoria', value: ({ categoria }) => CATEGORIAS[categoria] },
  { label: 'Etapas', value: ({ etapas }) => etapas.map(({ nome }) => nome).join(', ') },
  { label: 'Prazo para decidir', value: ({ prazo }) => prazo && prazoPorExtenso(prazo) },
  statusColumn('Situação', comoEsta),
];

export default function Tipos() {
  const query = useQuery(ListarTiposDeProcesso, {});
  return (
    <Page
      title="Tipos de processo"
      help={AJUDA}
      actions={<NewButton to="/tipos-de-processo/novo-tipo">Novo tipo</NewButton>}
    >
      <Section>
        <Loaded query={query}>
          {({ tiposDeProcesso }) => (
            <DataTable
              label="Tipos de processo"
              rows={tiposDeProcesso}
              rowKey={({ codigo }) => codigo}
              columns={COLUNAS}
              exportAs="tipos-de-processo"
              empty={<Empty icon={IconSitemap} title="Nenhum tipo ainda" />}
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
