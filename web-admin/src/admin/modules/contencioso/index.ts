import { IconScale } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { acoesSobreDebitos, secoesDoAuto, secoesDoDebito, secoesDoProcesso } from '../../slots';

const permission = 'processos.ler';

export default defineModule({
  screens: [
    {
      path: '/contencioso',
      permission,
      menu: { group: 'Processos', label: 'Contencioso', icon: IconScale, order: 30 },
      load: () => import('./Impugnacoes'),
    },
    { path: '/contencioso/rito', permission: 'contencioso.configurar', load: () => import('./Rito') },
  ],
  fills: [
    secoesDoProcesso.fill({ label: 'Impugnação', order: 10, permission, load: () => import('./DoProcesso') }),
    secoesDoAuto.fill({ label: 'Defesa', order: 10, permission, load: () => import('./DoAuto') }),
    secoesDoDebito.fill({ label: 'Impugnações', order: 15, permission, load: () => import('./DoDebito') }),
    acoesSobreDebitos.fill({
      label: 'Impugnar',
      order: 30,
      permission: 'contencioso.protocolar',
      load: () => import('./DosDebitos'),
    }),
  ],
});
