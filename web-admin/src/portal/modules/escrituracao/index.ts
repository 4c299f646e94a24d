import { acoesDaNota, secoesDaEmpresa } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/empresas/:empresaId/declarados', load: () => import('./Declarados') },
    { path: '/empresas/:empresaId/declarados/novo', load: () => import('./Declarar') },
    { path: '/empresas/:empresaId/declarados/:nfseId/corrigir', load: () => import('./Corrigir') },
    { path: '/empresas/:empresaId/livro', load: () => import('./Livro') },
  ],
  fills: [
    secoesDaEmpresa.fill({ label: 'Escrituração', order: 35, load: () => import('./AtalhosDaEscrituracao') }),
    acoesDaNota.fill({ label: 'Comprovante', order: 40, load: () => import('@/shared/escrituracao/Comprovante') }),
    acoesDaNota.fill({ label: 'Documento declarado', order: 50, load: () => import('./AcoesDoDeclarado') }),
  ],
});
