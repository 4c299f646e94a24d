import { IconCalendarDollar, IconTrendingUp } from '@tabler/icons-react';
import { abasDaEmpresa } from '@/admin/slots';
import { acoesDaNota } from '@/shared/iss/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/declaracoes',
      permission: 'declaracoes.ler',
      menu: { group: 'ISS', label: 'Declarações do mês', icon: IconCalendarDollar, order: 40 },
      load: () => import('./Declaracoes'),
    },
    {
      path: '/sublimite',
      permission: 'declaracoes.ler',
      menu: { group: 'ISS', label: 'Acima do sublimite', icon: IconTrendingUp, order: 45 },
      load: () => import('./Sublimite'),
    },
  ],
  fills: [
    abasDaEmpresa.fill({
      label: 'ISS do mês',
      order: 45,
      permission: { all: ['declaracoes.ler', 'guias.ler', 'guias.baixar', 'debitos.ler'] },
      load: () => import('./IssDaEmpresa'),
    }),
    acoesDaNota.fill({
      label: 'Pagar o ISS',
      order: 30,
      permission: { all: ['declaracoes.ler', 'guias.emitir', 'guias.baixar', 'debitos.ler'] },
      load: () => import('@/shared/mes/PagarNota'),
    }),
  ],
});
