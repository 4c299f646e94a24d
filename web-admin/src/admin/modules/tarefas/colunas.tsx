import { Badge, Text } from '@mantine/core';
import type { Column } from '@/shared/ui';
import { ESTADOS } from './estado';
import { fraseDe, nomeDe } from './resumo';
import type { TarefaResumidaFragment as Tarefa } from './tarefas.generated';

/** For every list of Tarefas. `para` gives the screen on which one is opened. */
export const colunasDeTarefas = (para = ({ id }: Tarefa) => `/tarefas/${id}`): Column<Tarefa>[] => [
  {
    label: 'Tarefa',
    value: nomeDe,
    // A bank's file name has no space at which to break.
    render: (tarefa) => <span style={{ overflowWrap: 'anywhere' }}>{nomeDe(tarefa)}</span>,
    link: para,
  },
  { label: 'Pedida em', kind: 'instant', value: ({ criadaEm }) => criadaEm },
  {
    label: 'Situação',
    value: ({ estado }) => ESTADOS[estado].rotulo,
    render: ({ estado }) => <Badge color={ESTADOS[estado].cor}>{ESTADOS[estado].rotulo}</Badge>,
  },
  {
    label: 'Resultado',
    value: fraseDe,
    render: (tarefa) => (
      <Text inherit lineClamp={2} miw={220} maw={360}>
        {fraseDe(tarefa)}
      </Text>
    ),
  },
];
