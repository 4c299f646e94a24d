import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/servicos', public: true, load: () => import('./Catalogo') },
    { path: '/servicos/:codigo', public: true, load: () => import('./Servico') },
  ],
});
