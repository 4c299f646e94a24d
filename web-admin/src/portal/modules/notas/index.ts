import { IconFileInvoice } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/empresas',
      menu: { label: 'Notas e ISS', icon: IconFileInvoice, order: 15 },
      load: () => import('./Empresas'),
    },
    { path: '/empresas/:empresaId', load: () => import('./InicioDaEmpresa') },
  ],
});
