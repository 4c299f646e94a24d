import { Badge, Text } from '@mantine/core';
import type { Column } from '@/shared/ui';
import { ESTADOS } from './estado';
import { fraseDe } from './resumo';
import type { TarefaResumidaFragment as Tarefa } from './tarefas.generated';

/** For every list of Tarefas. `para` gives the screen on which one is opened. */
export const colunasDeTarefas = (para = ({ id }: Tarefa) => `/tarefas/${id}`): Column<Tarefa>[] => [
  {
    label: 'Tarefa',
    value: ({ titulo, nomeDoArquivo }) => (nomeDoArquivo ? `${titulo}: ${nomeDoArquivo}` : titulo),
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
      <Text inherit lineClamp={2} maw={360}>
        {fraseDe(tarefa)}
      </Text>
    ),
  },
];
