import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/recuperar-senha', public: true, load: () => import('@/shared/conta/RecuperarSenha') },
    { path: '/nova-senha', public: true, load: () => import('@/shared/conta/NovaSenha') },
    { path: '/segunda-etapa', public: true, load: () => import('./ConcluirEntrada') },
    { path: '/conta', load: () => import('./MinhaConta') },
  ],
});
