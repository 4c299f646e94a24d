import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/noticias', public: true, load: () => import('./Noticias') },
    { path: '/noticias/:id', public: true, load: () => import('./Noticia') },
  ],
});
