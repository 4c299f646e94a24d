import { IconApi, IconBuildingCommunity, IconFileInvoice, IconWebhook, IconWorldCheck } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

export default defineModule({
  screens: [
    {
      path: '/webhooks',
      permission: 'webhooks.gerenciar',
      menu: { group: 'Integrações', label: 'Webhooks', icon: IconWebhook, order: 65 },
      load: () => import('./webhooks/Webhooks'),
    },
    { path: '/webhooks/:id', permission: 'webhooks.gerenciar', load: () => import('./webhooks/Webhook') },
    {
      path: '/orgaos',
      permission: 'orgaos.ler',
      menu: { group: 'Integrações', label: 'Órgãos', icon: IconBuildingCommunity, order: 66 },
      load: () => import('./orgaos/Orgaos'),
    },
    {
      path: '/documentos-de-orgaos',
      permission: 'orgaos.ler',
      menu: { group: 'Integrações', label: 'Guias dos órgãos', icon: IconFileInvoice, order: 67 },
      load: () => import('./orgaos/Documentos'),
    },
    {
      path: '/sites-autorizados',
      permission: 'acesso.gerenciar',
      menu: { group: 'Integrações', label: 'Sites autorizados', icon: IconWorldCheck, order: 80 },
      load: () => import('./SitesAutorizados'),
    },
    {
      path: '/api',
      permission: 'api.explorar',
      menu: { group: 'Integrações', label: 'Explorador da API', icon: IconApi, order: 90 },
      load: () => import('./explorador/Explorador'),
    },
  ],
  fills: [
    avisosDoInicio.fill({
      label: 'Webhooks com falha',
      order: 80,
      permission: 'webhooks.gerenciar',
      load: () => import('./webhooks/AvisoDeWebhooks'),
    }),
  ],
});
