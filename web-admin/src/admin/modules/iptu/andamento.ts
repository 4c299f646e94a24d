import { emCurso } from '../tarefas/estado';
import type { AnoDoIptuFragment as Ano } from './iptu.generated';

export type { Ano };

/** Whether any property has the year's IPTU to pay, or had it. */
export const temLancamentos = ({ lotes, carnes }: Ano): boolean =>
  (lotes?.length ?? 0) + carnes.emitidos + carnes.pendentes > 0;

/** Assessing, undoing and printing change what the others work on, so they are offered one at a time. */
export const ocupado = ({ tarefas }: Ano): boolean =>
  tarefas.some((tarefa) => emCurso(tarefa) && !tarefa.iptu?.simular);
