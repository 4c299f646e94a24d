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
    // Printed on every note, and on every certidão, so they never change.
    { path: '/conferir/:codigo', ...conferir },
    { path: '/certidoes/:codigo?', ...conferir },
    { path: '/nota-recebida', public: true, load: () => import('./NotaRecebida') },
  ],
});
