import { IconUserCheck } from '@tabler/icons-react';
import { abasDoContribuinte, avisosDoInicio } from '@/admin/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/pedidos-de-acesso',
      permission: 'representacao.gerir',
      menu: { group: 'Atendimento', label: 'Pedidos de acesso', icon: IconUserCheck, order: 60 },
      load: () => import('./Pedidos'),
    },
  ],
  fills: [
    abasDoContribuinte.fill({
      label: 'Portal',
      order: 65,
      permission: 'representacao.ler',
      load: () => import('./AcessoAoPortal'),
    }),
    avisosDoInicio.fill({
      label: 'Pedidos de acesso',
      order: 40,
      permission: 'representacao.gerir',
      load: () => import('./PedidosPendentes'),
    }),
  ],
});
