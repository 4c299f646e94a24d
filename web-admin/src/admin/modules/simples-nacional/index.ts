import { IconBuildingStore } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/simples-nacional',
      permission: 'simples.ler',
      menu: { group: 'Bancos', label: 'Simples Nacional', icon: IconBuildingStore, order: 60 },
      load: () => import('./SimplesNacional'),
    },
  ],
});
