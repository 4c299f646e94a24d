import { IconMail } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { Novidades } from './Novidades';

export default defineModule({
  screens: [
    {
      path: '/caixa-postal',
      menu: { label: 'Caixa postal', icon: IconMail, order: 20, Badge: Novidades },
      load: () => import('./CaixaPostal'),
    },
    { path: '/caixa-postal/adesao', load: () => import('./Adesao') },
    { path: '/caixa-postal/:id', load: () => import('./Mensagem') },
  ],
});
