import { IconProgress } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

/** Whoever may start long work has Tarefas to follow. */
const permission = [
  'imoveis.importar',
  'empresas.importar',
  'lancamentos.efetuar',
  'lancamentos.cancelar',
  'carnes.emitir',
  'cobranca.emitir',
  'regua.gerir',
  'retornos.processar',
  'relatorios.gerar',
];

export default defineModule({
  screens: [
    {
      path: '/tarefas',
      permission,
      menu: { group: 'Exercício', label: 'Tarefas', icon: IconProgress, order: 90 },
      load: () => import('./Tarefas'),
    },
    { path: '/tarefas/:id', load: () => import('./Tarefa') },
  ],
  fills: [
    avisosDoInicio.fill({ label: 'Tarefas que pararam', order: 1, permission, load: () => import('./AvisoDeFalhas') }),
  ],
});
