import { IconHome } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [{ path: '/', menu: { label: 'Início', icon: IconHome, order: 0 }, load: () => import('./Inicio') }],
});
