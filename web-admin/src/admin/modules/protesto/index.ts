import { IconRubberStamp } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { acoesSobreCdas, avisosDoInicio, secoesDaCda, secoesDoDebito } from '../../slots';

const permission = 'protestos.ler';
const GERIR = 'protestos.gerir';

export default defineModule({
  screens: [
    {
      path: '/protestos',
      permission,
      menu: { group: 'Dívida ativa', label: 'Protesto', icon: IconRubberStamp, order: 65 },
      load: () => import('./Protestos'),
    },
    { path: '/protestos/configuracao', permission, load: () => import('./Configuracao') },
    { path: '/protestos/:id', permission, load: () => import('./Protesto') },
  ],
  fills: [
    acoesSobreCdas.fill({ label: 'Protestar', order: 20, permission: GERIR, load: () => import('./Protestar') }),
    secoesDaCda.fill({ label: 'Protesto', order: 20, permission, load: () => import('./DaCda') }),
    secoesDoDebito.fill({ label: 'Protesto', order: 50, permission, load: () => import('./DoDebito') }),
    avisosDoInicio.fill({ label: 'Protesto', order: 9, permission: GERIR, load: () => import('./Aviso') }),
  ],
});
