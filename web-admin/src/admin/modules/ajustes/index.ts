import { IconGavel } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, abasDoImovel, avisosDoInicio } from '../../slots';

const permission = 'debitos.ler';
const aba = { label: 'Ajustes', order: 35, permission, load: () => import('./Aba') };

export default defineModule({
  screens: [
    {
      path: '/ajustes',
      permission,
      menu: { group: 'Arrecadação', label: 'Ajustes', icon: IconGavel, order: 60 },
      load: () => import('./Ajustes'),
    },
    { path: '/ajustes/:id', permission, load: () => import('./Ajuste') },
  ],
  fills: [
    abasDoContribuinte.fill(aba),
    abasDoImovel.fill(aba),
    avisosDoInicio.fill({
      label: 'Ajustes a aprovar',
      order: 15,
      permission: 'ajustes.aprovar',
      load: () => import('./AvisoDePendentes'),
    }),
  ],
});
