import { defineModule } from '@/shared/modules';

const permission = 'processos.ler';

export default defineModule({
  screens: [{ path: '/processos/:id', permission, load: () => import('./processo/Processo') }],
});
