import { IconNews } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const permission = 'noticias.publicar';

export default defineModule({
  screens: [
    {
      path: '/noticias',
      permission,
      menu: { group: 'Administração', label: 'Notícias e editais', icon: IconNews, order: 66 },
      load: () => import('./Noticias'),
    },
    { path: '/noticias/nova', permission, load: () => import('./NovaNoticia') },
    { path: '/noticias/:id', permission, load: () => import('./Noticia') },
  ],
});
