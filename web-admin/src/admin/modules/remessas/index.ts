import { IconFileExport } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const permission = 'remessas.gerar';

export default defineModule({
  screens: [
    {
      path: '/remessas',
      permission,
      menu: { group: 'Bancos', label: 'Remessas', icon: IconFileExport, order: 15 },
      load: () => import('./Remessas'),
    },
  ],
  fills: [avisosDoInicio.fill({ label: 'Remessas a gerar', order: 7, permission, load: () => import('./Avisos') })],
});
