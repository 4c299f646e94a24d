import { IconBarcode } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/segunda-via',
      public: true,
      menu: { label: 'Segunda via', icon: IconBarcode, order: 60 },
      load: () => import('./SegundaVia'),
    },
    { path: '/segunda-via/:numero', public: true, load: () => import('./Pagamento') },
  ],
});
