import type { TarefaResumidaFragment as Tarefa } from './tarefas.generated';

export const ESTADOS: Record<Tarefa['estado'], { rotulo: string; cor: string }> = {
  PENDENTE: { rotulo: 'Na fila', cor: 'blue' },
  EXECUTANDO: { rotulo: 'Em andamento', cor: 'blue' },
  CONCLUIDA: { rotulo: 'Concluída', cor: 'green' },
  FALHOU: { rotulo: 'Parou com erro', cor: 'red' },
  CANCELADA: { rotulo: 'Interrompida', cor: 'yellow' },
};

export const emCurso = ({ estado }: Pick<Tarefa, 'estado'>): boolean =>
  estado === 'PENDENTE' || estado === 'EXECUTANDO';
