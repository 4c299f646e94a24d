import { IconAward, IconChartBar } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/painel-de-gestao',
      permission: 'painel.ler',
      menu: { group: 'Processos', label: 'Painel de gestão', icon: IconChartBar, order: 70 },
      load: () => import('./Painel'),
    },
    {
      path: '/produtividade',
      permission: 'produtividade.ler',
      menu: { group: 'Fiscalização', label: 'Produtividade', icon: IconAward, order: 70 },
      load: () => import('./Produtividade'),
    },
  ],
});
