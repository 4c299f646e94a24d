import { IconWorld } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/portal',
      permission: 'portal.alterar',
      menu: { group: 'Administração', label: 'Portal', icon: IconWorld, order: 65 },
      load: () => import('./TextosDoPortal'),
    },
  ],
});
