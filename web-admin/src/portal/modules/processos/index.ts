import { IconFolderOpen } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/processos',
      menu: { label: 'Pedidos', icon: IconFolderOpen, order: 18 },
      load: () => import('./Processos'),
    },
    { path: '/processos/:id', load: () => import('./Processo') },
  ],
});
