import { IconArrowBarToDown, IconCalendarCheck, IconListTree, IconReportMoney, IconTags } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = 'tesouraria.ler';
const group = 'Tesouraria';

export default defineModule({
  screens: [
    {
      path: '/fechamento',
      permission,
      menu: { group, label: 'Fechamento do dia', icon: IconCalendarCheck, order: 10 },
      load: () => import('./Fechamento'),
    },
    {
      path: '/resumos',
      permission,
      menu: { group, label: 'Resumos e arquivos', icon: IconReportMoney, order: 20 },
      load: () => import('./Resumos'),
    },
    {
      path: '/ingressos',
      permission,
      menu: { group, label: 'Ingressos sem guia', icon: IconArrowBarToDown, order: 30 },
      load: () => import('./Ingressos'),
    },
    {
      path: '/receitas',
      permission: 'receitas.alterar',
      menu: { group, label: 'Receitas do município', icon: IconTags, order: 40 },
      load: () => import('./Receitas'),
    },
    {
      path: '/plano-de-contas',
      permission,
      menu: { group, label: 'Plano de contas', icon: IconListTree, order: 50 },
      load: () => import('./PlanoDeContas'),
    },
  ],
});
