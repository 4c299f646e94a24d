import { IconCloudDownload } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const permission = 'retornos.processar';

export default defineModule({
  screens: [
    {
      path: '/coleta',
      permission,
      menu: { group: 'Bancos', label: 'Coleta de retornos', icon: IconCloudDownload, order: 20 },
      load: () => import('./Coleta'),
    },
  ],
  fills: [avisosDoInicio.fill({ label: 'Retornos que faltam', order: 5, permission, load: () => import('./Avisos') })],
});
