import { IconReceipt } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = { all: ['nfse.ler', 'empresas.ler', 'guias.ler'] };

export default defineModule({
  screens: [
    {
      path: '/notas-avulsas',
      permission,
      menu: { group: 'ISS', label: 'Notas avulsas', icon: IconReceipt, order: 26 },
      load: () => import('./Avulsas'),
    },
    { path: '/notas-avulsas/nova', permission: 'nfse.avulsa', load: () => import('./NovaAvulsa') },
    { path: '/notas-avulsas/:id/:acao?', permission, load: () => import('./Avulsa') },
  ],
});
