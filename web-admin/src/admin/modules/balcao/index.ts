import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/contribuintes/:id', permission: 'contribuintes.ler', load: () => import('./contribuinte/Contribuinte') },
    { path: '/imoveis/:id', permission: 'imoveis.ler', load: () => import('./imovel/Imovel') },
    { path: '/debitos/:id', permission: 'debitos.ler', load: () => import('./debito/Debito') },
    { path: '/guias/:id', permission: 'guias.ler', load: () => import('./guia/Guia') },
    { path: '/lancamentos/:id', permission: 'lancamentos.ler', load: () => import('./lancamento/Lancamento') },
  ],
});
