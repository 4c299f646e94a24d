import { IconHome } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/', public: true, menu: { label: 'Início', icon: IconHome, order: 0 }, load: () => import('./Inicio') },
    { path: '/ajuda', public: true, load: () => import('./Perguntas') },
    { path: '/privacidade', public: true, load: () => import('./Privacidade') },
  ],
});
