import { IconUserDollar } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/iss-fixo',
      permission: { all: ['lancamentos.efetuar', 'empresas.ler', 'contribuintes.ler'] },
      menu: { group: 'ISS', label: 'ISS fixo', icon: IconUserDollar, order: 60 },
      load: () => import('./IssFixo'),
    },
  ],
});
