import { IconShield } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/municipio',
      permission: 'municipio.alterar',
      menu: { group: 'Administração', label: 'Município e brasão', icon: IconShield, order: 5 },
      load: () => import('./Municipio'),
    },
  ],
});
