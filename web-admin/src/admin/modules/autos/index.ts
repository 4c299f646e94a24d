import { IconFileAlert, IconListNumbers } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { secoesDoDebito, secoesDoProcesso } from '../../slots';

const permission = 'processos.ler';

export default defineModule({
  screens: [
    {
      path: '/autos',
      permission,
      menu: { group: 'Fiscalização', label: 'Autos de infração', icon: IconFileAlert, order: 50 },
      load: () => import('./Autos'),
    },
    { path: '/autos/:id', permission, load: () => import('./PaginaDoAuto') },
    {
      path: '/infracoes',
      permission,
      menu: { group: 'Legislação', label: 'Infrações e multas', icon: IconListNumbers, order: 33 },
      load: () => import('./infracoes/Infracoes'),
    },
  ],
  fills: [
    secoesDoProcesso.fill({ label: 'Autos de infração', order: 50, permission, load: () => import('./DoProcesso') }),
    secoesDoDebito.fill({ label: 'Auto de infração', order: 5, permission, load: () => import('./DoDebito') }),
  ],
});
