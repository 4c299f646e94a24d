import { Alert, Anchor, Button, Group, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { Loaded, Section } from '@/shared/ui';
import { VerTrabalhoDaCra, type VerTrabalhoDaCraQuery } from './cra.generated';

type Tarefa = NonNullable<VerTrabalhoDaCraQuery['tarefa']>;

function frasesDe({ ocorrencias, pagamentos, total, aConferir }: NonNullable<Tarefa['leituraDaCra']>): string {
  if (ocorrencias === 0) return 'Tudo o que o arquivo traz já tinha chegado. Nada mudou.';
  return [
    `${count(ocorrencias, 'ocorrência nova', 'ocorrências novas')}.`,
    pagamentos > 0 && `${count(pagamentos, 'título pago', 'títulos pagos')}: ${money(total)}.`,
    aConferir > 0 && `${count(aConferir, 'ficou', 'ficaram')} em “A conferir”.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function Gerados({ arquivos }: { arquivos: NonNullable<Tarefa['arquivosDaCra']> }) {
  if (arquivos.length === 0) return <Text size="sm">Nenhum arquivo foi gerado.</Text>;
  return (
    <>
      <Text size="sm">Baixe cada arquivo e envie-o pelo site da CRA, sem mudar o nome.</Text>
      <Group gap="xs">
        {arquivos.map(({ id, nome, arquivo }) => (
          <Button key={id} component="a" href={arquivo.url} leftSection={<IconDownload size={18} aria-hidden />}>
            Baixar {nome}
          </Button>
        ))}
      </Group>
    </>
  );
}

function Resultado({ id, leituraDaCra, arquivosDaCra, ocorrencias: { nodes, totalCount } }: Tarefa) {
  return (
    <>
      {leituraDaCra && <Text size="sm">{frasesDe(leituraDaCra)}</Text>}
      {arquivosDaCra && <Gerados arquivos={arquivosDaCra} />}
      {totalCount > 0 && (
        <Alert color="yellow">
          {nodes.map(({ referencia, mensagem }, indice) => (
            <div key={indice}>
              {referencia}: {mensagem}
            </div>
          ))}
          {totalCount > nodes.length && (
            <Anchor component={Link} to={`/tarefas/${id}`}>
              Ver os {totalCount} avisos
            </Anchor>
          )}
        </Alert>
      )}
    </>
  );
}

export interface TrabalhoProps {
  id: string;
  titulo: string;
}

/** Files being written, or one being read, from its progress to its result. */
export function Trabalho({ id, titulo }: TrabalhoProps) {
  const query = useQuery(VerTrabalhoDaCra, { id });
  return (
    <Section title={titulo}>
      <TarefaProgress id={id} label="Em andamento">
        <Loaded query={query}>{({ tarefa }) => tarefa?.estado === 'CONCLUIDA' && <Resultado {...tarefa} />}</Loaded>
      </TarefaProgress>
    </Section>
  );
}
