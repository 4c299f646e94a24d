import { Button, Group, Text } from '@mantine/core';
import { IconFileSpreadsheet, IconFileTypePdf } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { fileSize } from '@/shared/format';
import { Loaded, Section } from '@/shared/ui';
import { ArquivosDaTarefa } from './tarefas.generated';

const ROTULOS = new Map([
  ['rejeitados.csv', 'Linhas rejeitadas'],
  ['iptu.csv', 'Valor de cada imóvel'],
  ['guias.csv', 'Lista das guias'],
  ['grafica.csv', 'Dados para a gráfica'],
  ['debitos.csv', 'Débitos de cada aviso'],
  ['etiquetas.pdf', 'Etiquetas'],
]);

const rotuloDe = (nome: string) => ROTULOS.get(nome) ?? nome.replace(/^(?:carnes|avisos)-0*(\d+)\.pdf$/, 'Volume $1');

/** A large town prints hundreds of volumes, so one page of files brings the next. */
function Botoes({ tarefaId, after }: { tarefaId: string; after?: string | null }) {
  return (
    <Loaded query={useQuery(ArquivosDaTarefa, { id: tarefaId, after })}>
      {({ tarefa }) => (
        <>
          {tarefa?.arquivos.nodes.map(({ nome, tamanho, url }) => {
            const Icone = nome.endsWith('.pdf') ? IconFileTypePdf : IconFileSpreadsheet;
            return (
              <Button
                key={nome}
                component="a"
                href={url}
                download={nome}
                variant="default"
                leftSection={<Icone size={18} stroke={1.6} aria-hidden />}
              >
                {rotuloDe(nome)}
                <Text span size="xs" c="dimmed" ml={6}>
                  {' '}
                  {nome.split('.').at(-1)?.toUpperCase()}, {fileSize(tamanho)}
                </Text>
              </Button>
            );
          })}
          {tarefa?.arquivos.pageInfo.hasNextPage && (
            <Botoes tarefaId={tarefaId} after={tarefa.arquivos.pageInfo.endCursor} />
          )}
        </>
      )}
    </Loaded>
  );
}

/** What a Tarefa made, to download. With a title it is a card of its own, shown only if there is something. */
export function Arquivos({ tarefaId, titulo }: { tarefaId: string; titulo?: string }) {
  const algum = useQuery(ArquivosDaTarefa, { id: tarefaId }).data?.tarefa?.arquivos.nodes[0];
  const botoes = (
    <Group gap="xs" mah={280} style={{ overflowY: 'auto' }}>
      <Botoes tarefaId={tarefaId} />
    </Group>
  );
  return titulo ? algum && <Section title={titulo}>{botoes}</Section> : botoes;
}
