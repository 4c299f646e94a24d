import { IconChartHistogram, IconReceiptOff, IconTable } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = 'estoque.ler';
const group = 'Dívida ativa';

export default defineModule({
  screens: [
    {
      path: '/estoque',
      permission,
      menu: { group, label: 'Estoque', icon: IconChartHistogram, order: 90 },
      load: () => import('./Estoque'),
    },
    {
      path: '/demonstrativo-da-divida',
      permission,
      menu: { group, label: 'Demonstrativo', icon: IconTable, order: 92 },
      load: () => import('./Demonstrativo'),
    },
    {
      path: '/baixas-da-divida',
      permission,
      menu: { group, label: 'Baixas', icon: IconReceiptOff, order: 94 },
      load: () => import('./Baixas'),
    },
  ],
});
