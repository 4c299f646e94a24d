import { IconMail } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/caixa-postal',
      menu: { label: 'Caixa postal', icon: IconMail, order: 20 },
      load: () => import('./CaixaPostal'),
    },
    { path: '/caixa-postal/adesao', load: () => import('./Adesao') },
    { path: '/caixa-postal/:id', load: () => import('./Mensagem') },
  ],
});
