import { IconCalendarDollar } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = 'lancamentos.efetuar';

export default defineModule({
  screens: [
    {
      path: '/iptu',
      permission: [permission, 'carnes.emitir'],
      menu: { group: 'Exercício', label: 'IPTU do ano', icon: IconCalendarDollar, order: 20 },
      load: () => import('./Iptu'),
    },
    { path: '/iptu/comparacao', permission, load: () => import('./Comparacao') },
  ],
});
