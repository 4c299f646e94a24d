import { acoesDaNota } from '@/shared/iss/slots';
import { defineModule } from '@/shared/modules';
import { abasDaEmpresa } from '../../slots';

const permission = { all: ['declaracoes.escriturar', 'empresas.ler'] };

export default defineModule({
  screens: [
    { path: '/empresas/:id/declarados/novo', permission, load: () => import('./Escriturar') },
    { path: '/empresas/:id/declarados/:nfseId/corrigir', permission, load: () => import('./Escriturar') },
  ],
  fills: [
    abasDaEmpresa.fill({
      label: 'Livro fiscal',
      order: 32,
      permission: { all: ['declaracoes.ler', 'nfse.ler'] },
      load: () => import('./Aba'),
    }),
    acoesDaNota.fill({ label: 'Comprovante', order: 40, load: () => import('@/shared/escrituracao/Comprovante') }),
    acoesDaNota.fill({ label: 'Documento declarado', order: 50, permission, load: () => import('./AcoesDoDeclarado') }),
  ],
});
