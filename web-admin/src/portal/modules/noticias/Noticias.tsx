import { Group } from '@mantine/core';
import { IconNews } from '@tabler/icons-react';
import { Coluna } from '@/portal/Coluna';
import { useList } from '@/shared/api';
import { Empty, Loaded, Page, Pager, SearchInput, useChoice, useParam } from '@/shared/ui';
import { Chamadas } from './Chamadas';
import { NoticiasPublicadas } from './publicadas.generated';

export default function Noticias() {
  const [busca, setBusca] = useParam('busca', '');
  const [especie, porEspecie] = useChoice(
    'especie',
    'Mostrar',
    { NOTICIA: 'Só notícias', EDITAL: 'Só editais' },
    'Tudo',
  );
  const filtro = { busca: busca || null, especie };
  const lista = useList(NoticiasPublicadas, { filtro }, ({ noticiasPublicadas }) => noticiasPublicadas);
  return (
    <Coluna>
      <Page
        title="Notícias e editais"
        back={{ to: '/', label: 'Início' }}
        help="O que a prefeitura publicou, do mais novo para o mais antigo. A busca olha o título e o texto, mas não os PDFs."
      >
        <Group gap="xs" align="end">
          <SearchInput label="Procurar" value={busca} onChange={setBusca} />
          {porEspecie}
        </Group>
        <Loaded query={lista.query}>
          {() =>
            lista.rows.length === 0 ? (
              <Empty icon={IconNews} title={busca || especie ? 'Nada foi encontrado' : 'Nada foi publicado ainda'} />
            ) : (
              <>
                <Chamadas noticias={lista.rows} />
                <Pager list={lista} />
              </>
            )
          }
        </Loaded>
      </Page>
    </Coluna>
  );
}
