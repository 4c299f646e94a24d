import { Alert, Group, Progress, Stack, Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { refreshAll, useMutation, useQuery, useSubscription } from './api';
import { number } from './format';
import {
  CancelarTarefa,
  RetomarTarefa,
  TarefaAgora,
  TarefaAtualizada,
  type AndamentoFragment,
} from './tarefa.generated';
import { ActionButton, Loaded } from './ui';

const isRunning = ({ estado }: AndamentoFragment) => estado === 'PENDENTE' || estado === 'EXECUTANDO';

function Running({ tarefa, label }: { tarefa: AndamentoFragment; label: string }) {
  const [{ id, estado, processados, total }, setLive] = useState(tarefa);
  const cancelar = useMutation(CancelarTarefa);
  useSubscription(TarefaAtualizada, { id }, ({ tarefaAtualizada }) => {
    setLive(tarefaAtualizada);
    if (!isRunning(tarefaAtualizada)) void refreshAll();
  });
  const done = total ? `${number(processados)} de ${number(total)}` : processados > 0 && number(processados);

  return (
    <Stack gap={6} aria-busy>
      <Group justify="space-between">
        <Text size="sm" fw={600}>
          {label}
        </Text>
        <Text size="sm" c="dimmed">
          {done || (estado === 'PENDENTE' ? 'Na fila…' : 'Começando…')}
        </Text>
      </Group>
      <Progress size="lg" value={total ? (100 * processados) / total : 100} animated={!total} aria-label={label} />
      <Group justify="space-between">
        <Text size="xs" c="dimmed">
          Você pode sair desta tela: o trabalho continua no servidor.
        </Text>
        <ActionButton size="compact-sm" variant="subtle" color="red" action={() => cancelar({ input: { id } })}>
          Interromper
        </ActionButton>
      </Group>
    </Stack>
  );
}

function Stopped({ tarefa: { id, estado, erro } }: { tarefa: AndamentoFragment }) {
  const retomar = useMutation(RetomarTarefa);
  const failed = estado === 'FALHOU';
  return (
    <Alert color={failed ? 'red' : 'yellow'} title={failed ? 'O trabalho parou' : 'O trabalho foi interrompido'}>
      {erro ?? 'O que já foi feito permanece.'}
      <ActionButton display="block" mt="xs" size="xs" variant="default" action={() => retomar({ input: { id } })}>
        Continuar de onde parou
      </ActionButton>
    </Alert>
  );
}

/**
 * For a screen that shows progress only until the end. Quick work can end between two of its readings, with nobody
 * following it, and leave the other one stale. `tarefa` is `undefined` while it loads.
 */
export function useRefreshAtEnd(tarefa: Pick<AndamentoFragment, 'id' | 'estado'> | null | undefined): void {
  const ended = tarefa === undefined ? undefined : tarefa?.estado === 'CONCLUIDA' && tarefa.id;
  const seen = useRef(ended);
  useEffect(() => {
    if (ended && seen.current !== undefined && seen.current !== ended) void refreshAll();
    seen.current = ended;
  }, [ended]);
}

interface TarefaProgressProps {
  id: string;
  /** What is being done: "Lançando o IPTU". */
  label: string;
  /** The result, shown once the work has reached its end. The screen's queries are refreshed at that moment. */
  children?: ReactNode;
}

/** Long work, live: its progress, and the ways to stop and resume it. */
export function TarefaProgress({ id, label, children }: TarefaProgressProps) {
  const query = useQuery(TarefaAgora, { id });
  const [followed, setFollowed] = useState<string>();
  const current = query.data?.tarefa;
  if (current && isRunning(current) && followed !== id) setFollowed(id);
  // Quick work can end after the screen last read it and before this did, and then no subscription tells of it.
  const endedUnseen = Boolean(current) && followed !== id;
  useEffect(() => void (endedUnseen && refreshAll()), [endedUnseen, id]);

  return (
    <Loaded query={query}>
      {({ tarefa }) => {
        if (!tarefa) return <Alert color="yellow">Esta tarefa não existe, ou o seu papel não permite vê-la.</Alert>;
        if (isRunning(tarefa)) return <Running key={id} tarefa={tarefa} label={label} />;
        return tarefa.estado === 'CONCLUIDA' ? children : <Stopped tarefa={tarefa} />;
      }}
    </Loaded>
  );
}
