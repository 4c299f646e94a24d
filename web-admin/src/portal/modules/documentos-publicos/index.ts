import { IconFileCertificate, IconShieldCheck } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const conferir = { public: true, load: () => import('./Conferir') };

export default defineModule({
  screens: [
    {
      path: '/certidao',
      public: true,
      menu: { label: 'Certidão', icon: IconFileCertificate, order: 70 },
      load: () => import('./Certidao'),
    },
    { path: '/conferir', menu: { label: 'Conferir', icon: IconShieldCheck, order: 80 }, ...conferir },
    // Printed on every certidão, so it never changes.
    { path: '/certidoes/:codigo?', ...conferir },
  ],
});
