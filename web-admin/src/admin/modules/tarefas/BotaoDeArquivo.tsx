import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState } from 'react';
import { ApiError, request, useSubscription } from '@/shared/api';
import { TarefaAtualizada } from '@/shared/tarefa.generated';
import { notify, notifyFailure } from '@/shared/ui';
import { emCurso } from './estado';
import { ArquivosDaTarefa } from './tarefas.generated';

async function baixar(id: string): Promise<void> {
  const arquivo = (await request(ArquivosDaTarefa, { id })).tarefa?.arquivos.nodes[0];
  if (!arquivo) throw new ApiError({ message: 'A tarefa terminou sem o arquivo. Peça-o de novo.' });
  Object.assign(document.createElement('a'), { href: arquivo.url, download: arquivo.nome }).click();
  notify(`${arquivo.nome} está pronto. Ele também fica guardado em Tarefas.`);
}

interface BotaoDeArquivoProps {
  /** Starts the Tarefa, and gives its id. */
  pedir: () => Promise<string>;
  children: string;
}

/** Asks for a file that a Tarefa makes, and downloads it when it is ready. */
export function BotaoDeArquivo({ pedir, children }: BotaoDeArquivoProps) {
  const [pedido, setPedido] = useState<{ id?: string }>();

  function desistir(error: unknown) {
    setPedido(undefined);
    notifyFailure(error);
  }

  useSubscription(TarefaAtualizada, pedido?.id ? { id: pedido.id } : null, ({ tarefaAtualizada: tarefa }) => {
    if (emCurso(tarefa)) return;
    if (tarefa.estado === 'CONCLUIDA') baixar(tarefa.id).then(() => setPedido(undefined), desistir);
    else desistir(new ApiError({ message: tarefa.erro ?? 'A tarefa foi interrompida.' }));
  });

  function comecar() {
    if (pedido) return;
    setPedido({});
    pedir().then((id) => setPedido({ id }), desistir);
  }

  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      aria-busy={pedido !== undefined}
      data-loading={pedido && true}
      onClick={comecar}
    >
      {children}
    </Button>
  );
}
