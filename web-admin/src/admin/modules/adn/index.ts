import { IconCloudUpload } from '@tabler/icons-react';
import { acoesDaNota } from '@/shared/iss/slots';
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
  fills: [
    acoesDaNota.fill({ label: 'Situação nacional', order: 1, load: () => import('./SituacaoNacional') }),
    avisosDoInicio.fill({ label: 'Repositório nacional', order: 7, permission, load: () => import('./Aviso') }),
  ],
});
