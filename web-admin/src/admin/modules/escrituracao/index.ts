import { acoesDaNota } from '@/shared/iss/slots';
import { defineModule } from '@/shared/modules';
import { abasDaEmpresa } from '../../slots';

export default defineModule({
  fills: [
    abasDaEmpresa.fill({
      label: 'Livro fiscal',
      order: 32,
      permission: { all: ['declaracoes.ler', 'nfse.ler'] },
      load: () => import('@/shared/escrituracao/LivroFiscal'),
    }),
    acoesDaNota.fill({ label: 'Comprovante', order: 40, load: () => import('@/shared/escrituracao/Comprovante') }),
    acoesDaNota.fill({
      label: 'Excluir',
      order: 50,
      permission: { all: ['declaracoes.escriturar', 'empresas.ler'] },
      load: () => import('./ExcluirPelaEmpresa'),
    }),
  ],
});
