import { IconCloudUpload } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const permission = 'adn.gerir';

export default defineModule({
  screens: [
    {
      path: '/repositorio-nacional',
      permission,
      menu: { group: 'ISS', label: 'Repositório nacional', icon: IconCloudUpload, order: 80 },
      load: () => import('./RepositorioNacional'),
    },
  ],
  fills: [avisosDoInicio.fill({ label: 'Repositório nacional', order: 7, permission, load: () => import('./Aviso') })],
});
