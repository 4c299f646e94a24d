import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/processos', load: () => import('./Processos') },
    { path: '/processos/:id', load: () => import('./Processo') },
  ],
});
