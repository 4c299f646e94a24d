import { IconFileInvoice, IconFileX, IconFlag } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDaEmpresa, abasDoContribuinte, avisosDoInicio } from '../../slots';

const permission = 'nfse.ler';
const aba = { label: 'Notas fiscais', permission, load: () => import('./Aba') };

export default defineModule({
  screens: [
    {
      path: '/notas',
      permission,
      menu: { group: 'ISS', label: 'Notas fiscais', icon: IconFileInvoice, order: 20 },
      load: () => import('./Notas'),
    },
    { path: '/notas/:id', permission, load: () => import('./Nota') },
    {
      path: '/pedidos-de-cancelamento',
      permission,
      menu: { group: 'ISS', label: 'Pedidos de cancelamento', icon: IconFileX, order: 22 },
      load: () => import('./Pedidos'),
    },
    {
      path: '/notas-contestadas',
      permission,
      menu: { group: 'ISS', label: 'Notas contestadas', icon: IconFlag, order: 24 },
      load: () => import('./Contestadas'),
    },
  ],
  fills: [
    abasDoContribuinte.fill({ ...aba, order: 38 }),
    abasDaEmpresa.fill({ ...aba, order: 20, permission: { all: [permission, 'contribuintes.ler'] } }),
    avisosDoInicio.fill({
      label: 'Pedidos de cancelamento',
      order: 40,
      permission: 'nfse.gerir',
      load: () => import('./AvisoDePedidos'),
    }),
  ],
});
