import { IconApi, IconWorldCheck } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/sites-autorizados',
      permission: 'acesso.gerenciar',
      menu: { group: 'Integrações', label: 'Sites autorizados', icon: IconWorldCheck, order: 80 },
      load: () => import('./SitesAutorizados'),
    },
    {
      path: '/api',
      permission: 'api.explorar',
      menu: { group: 'Integrações', label: 'Explorador da API', icon: IconApi, order: 90 },
      load: () => import('./explorador/Explorador'),
    },
  ],
});
