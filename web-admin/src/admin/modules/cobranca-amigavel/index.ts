import { IconMailDollar } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, avisosDoInicio } from '../../slots';

const permission = 'cobranca.ler';

export default defineModule({
  screens: [
    {
      path: '/campanhas',
      permission,
      menu: { group: 'Dívida ativa', label: 'Cobrança amigável', icon: IconMailDollar, order: 60 },
      load: () => import('./Campanhas'),
    },
    { path: '/campanhas/nova', permission: 'cobranca.emitir', load: () => import('./NovaCampanha') },
    { path: '/campanhas/:id', permission, load: () => import('./Campanha') },
  ],
  fills: [
    abasDoContribuinte.fill({ label: 'Cobrança', order: 47, permission, load: () => import('./AvisosDoContribuinte') }),
    avisosDoInicio.fill({
      label: 'Avisos de cobrança a enviar',
      order: 30,
      permission: 'cobranca.emitir',
      load: () => import('./AvisosAEnviar'),
    }),
  ],
});
