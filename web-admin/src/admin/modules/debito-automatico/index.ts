import { IconRepeat } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoImovel } from '../../slots';

const permission = 'debitoAutomatico.ler';

export default defineModule({
  screens: [
    {
      path: '/debito-automatico',
      permission,
      menu: { group: 'Bancos', label: 'Débito automático', icon: IconRepeat, order: 50 },
      load: () => import('./DebitoAutomatico'),
    },
  ],
  fills: [abasDoImovel.fill({ label: 'Débito automático', order: 57, permission, load: () => import('./Aba') })],
});
