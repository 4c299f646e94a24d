import { IconCertificate } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const permission = 'certificado.ler';

export default defineModule({
  screens: [
    {
      path: '/certificado',
      permission,
      menu: { group: 'Administração', label: 'Certificado digital', icon: IconCertificate, order: 7 },
      load: () => import('./Certificado'),
    },
  ],
  fills: [avisosDoInicio.fill({ label: 'Certificado digital', order: 8, permission, load: () => import('./Avisos') })],
});
