import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { TarefaProgress, useRefreshAtEnd } from '@/shared/TarefaProgress';
import { Section } from '@/shared/ui';
import type { TarefaResumidaFragment } from '../tarefas/tarefas.generated';
import classes from './iptu.module.css';

const ESTADOS = { feito: 'Passo feito', agora: 'Próximo passo', depois: 'Passo por fazer' };

interface PassoProps {
  titulo: string;
  estado: keyof typeof ESTADOS;
  descricao: ReactNode;
  acoes?: ReactNode;
  /** The step's last Tarefa, which is followed here until it ends. */
  tarefa?: TarefaResumidaFragment;
  children?: ReactNode;
}

export function Passo({ titulo, estado, descricao, acoes, tarefa, children }: PassoProps) {
  useRefreshAtEnd(tarefa ?? null);
  return (
    <li className={classes.passo}>
      <span className={classes.marca} data-estado={estado} role="img" aria-label={ESTADOS[estado]}>
        {estado === 'feito' && <IconCheck size={18} aria-hidden />}
      </span>
      <Section title={titulo} description={descricao} actions={acoes}>
        {tarefa && tarefa.estado !== 'CONCLUIDA' && <TarefaProgress id={tarefa.id} label={tarefa.titulo} />}
        {children}
      </Section>
    </li>
  );
}
