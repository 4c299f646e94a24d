import { IconBuildingPlus } from '@tabler/icons-react';
import { avisosDoInicio } from '@/admin/slots';
import { defineModule } from '@/shared/modules';

const permission = 'credenciamentos.decidir';

export default defineModule({
  screens: [
    {
      path: '/credenciamentos',
      permission,
      menu: { group: 'ISS', label: 'Credenciamentos', icon: IconBuildingPlus, order: 12 },
      load: () => import('./Credenciamentos'),
    },
  ],
  fills: [avisosDoInicio.fill({ label: 'Credenciamentos', order: 41, permission, load: () => import('./Pendentes') })],
});
