import { IconTemplate } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = 'modelos.alterar';

export default defineModule({
  screens: [
    {
      path: '/modelos',
      permission,
      menu: { group: 'Legislação', label: 'Modelos de documentos', icon: IconTemplate, order: 80 },
      load: () => import('./Modelos'),
    },
    { path: '/modelos/:tipo', permission, load: () => import('./Modelo') },
  ],
});
