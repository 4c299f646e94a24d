import { IconCalendarDollar, IconDiscount } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, acoesSobreDebitos, avisosDoInicio, secoesDaCda, secoesDoDebito } from '../../slots';

const permission = 'parcelamentos.ler';

export default defineModule({
  screens: [
    {
      path: '/parcelamentos',
      permission,
      menu: { group: 'Dívida ativa', label: 'Parcelamentos', icon: IconCalendarDollar, order: 50 },
      load: () => import('./Parcelamentos'),
    },
    { path: '/parcelamentos/novo', permission, load: () => import('./NovoParcelamento') },
    { path: '/parcelamentos/:id', permission, load: () => import('./Parcelamento') },
    {
      path: '/programas-de-parcelamento',
      permission,
      menu: { group: 'Legislação', label: 'Parcelamento e REFIS', icon: IconDiscount, order: 35 },
      load: () => import('./programas/Programas'),
    },
    { path: '/programas-de-parcelamento/:id', permission, load: () => import('./programas/Programa') },
  ],
  fills: [
    abasDoContribuinte.fill({ label: 'Parcelamentos', order: 44, permission, load: () => import('./DoContribuinte') }),
    secoesDoDebito.fill({ label: 'Parcelamentos', order: 30, permission, load: () => import('./DoDebito') }),
    secoesDaCda.fill({ label: 'Parcelamentos', order: 10, permission, load: () => import('./DaCda') }),
    acoesSobreDebitos.fill({ label: 'Parcelar', order: 10, permission, load: () => import('./BotaoParcelar') }),
    avisosDoInicio.fill({
      label: 'Avisos de rescisão a entregar',
      order: 34,
      permission: 'parcelamentos.firmar',
      load: () => import('./AvisosAEntregar'),
    }),
    avisosDoInicio.fill({
      label: 'Rescisões a rever',
      order: 35,
      permission: 'parcelamentos.rescindir',
      load: () => import('./RescisoesARever'),
    }),
  ],
});
