import { IconLayoutDashboard } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/painel',
      menu: { label: 'Meu painel', icon: IconLayoutDashboard, order: 10 },
      load: () => import('./Painel'),
    },
    { path: '/acessos', load: () => import('./Acessos') },
    { path: '/procuracoes', load: () => import('./ProcuracoesRecebidas') },
    { path: '/painel/:contribuinteId', load: () => import('./Resumo') },
    { path: '/painel/:contribuinteId/debitos', load: () => import('./Debitos') },
    { path: '/painel/:contribuinteId/guias/:guiaId', load: () => import('./Guia') },
    { path: '/painel/:contribuinteId/imoveis', load: () => import('./Imoveis') },
    { path: '/painel/:contribuinteId/imoveis/:imovelId', load: () => import('./Imovel') },
    { path: '/painel/:contribuinteId/pagamentos', load: () => import('./Pagamentos') },
    { path: '/painel/:contribuinteId/documentos', load: () => import('./Documentos') },
    { path: '/painel/:contribuinteId/procuracoes', load: () => import('./Procuracoes') },
  ],
});
