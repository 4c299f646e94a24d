import { IconReportAnalytics } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = 'relatorios.gerar';

export default defineModule({
  screens: [
    {
      path: '/relatorios',
      permission,
      menu: { group: 'Exercício', label: 'Relatórios', icon: IconReportAnalytics, order: 80 },
      load: () => import('./Relatorios'),
    },
    { path: '/relatorios/:codigo', permission, load: () => import('./Relatorio') },
  ],
});
