import { IconTimeline } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = 'regua.ler';

export default defineModule({
  screens: [
    {
      path: '/regua',
      permission,
      menu: { group: 'Dívida ativa', label: 'Régua de cobrança', icon: IconTimeline, order: 70 },
      load: () => import('./Regua'),
    },
    { path: '/regua/prazos', permission: 'regua.gerir', load: () => import('./Prazos') },
    { path: '/regua/passagens/:id', permission, load: () => import('./Passagem') },
  ],
});
