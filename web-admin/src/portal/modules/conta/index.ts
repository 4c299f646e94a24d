import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/entrar', public: true, load: () => import('./Entrar') },
    { path: '/criar-conta', public: true, load: () => import('./CriarConta') },
    { path: '/confirmar', public: true, load: () => import('./Confirmar') },
    { path: '/recuperar-senha', public: true, load: () => import('@/shared/conta/RecuperarSenha') },
    { path: '/nova-senha', public: true, load: () => import('@/shared/conta/NovaSenha') },
    { path: '/caixa-de-saida', public: true, load: () => import('./CaixaDeSaida') },
    { path: '/conta', load: () => import('./MinhaConta') },
  ],
});
