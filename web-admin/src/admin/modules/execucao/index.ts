import { IconBriefcase, IconInbox, IconListCheck, IconScale } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, acoesSobreCdas, avisosDoInicio, secoesDaCda } from '../../slots';
import { CONDUZIR, REMETER, VER as permission } from './palavras';

const group = 'Procuradoria';

export default defineModule({
  screens: [
    {
      path: '/cdas-a-executar',
      permission,
      menu: { group, label: 'CDAs a executar', icon: IconListCheck, order: 10 },
      load: () => import('./cdas/CdasAExecutar'),
    },
    {
      path: '/remessas-a-procuradoria',
      permission,
      menu: { group, label: 'Remessas de CDAs', icon: IconInbox, order: 20 },
      load: () => import('./remessas/Remessas'),
    },
    { path: '/remessas-a-procuradoria/:id', permission, load: () => import('./remessas/Remessa') },
    {
      path: '/execucoes',
      permission,
      menu: { group, label: 'Execuções fiscais', icon: IconScale, order: 30 },
      load: () => import('./Execucoes'),
    },
    { path: '/execucoes/:id', permission, load: () => import('./processo/Execucao') },
    {
      path: '/procuradores',
      permission: CONDUZIR,
      menu: { group, label: 'Procuradores e varas', icon: IconBriefcase, order: 40 },
      load: () => import('./Procuradoria'),
    },
  ],
  fills: [
    abasDoContribuinte.fill({ label: 'Execuções', order: 34, permission, load: () => import('./Aba') }),
    secoesDaCda.fill({ label: 'Execução fiscal', order: 30, permission, load: () => import('./cdas/SecaoDaCda') }),
    acoesSobreCdas.fill({
      label: 'Execução fiscal',
      order: 30,
      permission: [REMETER, CONDUZIR],
      load: () => import('./cdas/Acoes'),
    }),
    avisosDoInicio.fill({ label: 'Procuradoria', order: 35, permission: CONDUZIR, load: () => import('./Avisos') }),
  ],
});
