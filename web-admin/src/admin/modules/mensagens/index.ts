import { IconMail } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/mensagens',
      permission: 'mensagens.gerenciar',
      menu: { group: 'Atendimento', label: 'E-mails e SMS', icon: IconMail, order: 90 },
      load: () => import('./Mensagens'),
    },
  ],
});
