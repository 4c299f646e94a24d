import { IconPlugConnected } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const permission = 'retornos.processar';

export default defineModule({
  screens: [
    {
      path: '/apis-bancarias',
      permission,
      menu: { group: 'Bancos', label: 'APIs dos bancos', icon: IconPlugConnected, order: 50 },
      load: () => import('./ApisBancarias'),
    },
  ],
  fills: [avisosDoInicio.fill({ label: 'APIs dos bancos', order: 6, permission, load: () => import('./Avisos') })],
});
