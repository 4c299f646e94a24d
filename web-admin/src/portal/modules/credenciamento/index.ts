import { secoesDaEmpresa, secoesDasEmpresas } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/empresas/inscricao', load: () => import('./PedirInscricao') },
    { path: '/empresas/:empresaId/cadastro', load: () => import('./Cadastro') },
    { path: '/empresas/:empresaId/faturamento', load: () => import('./FaturamentoDaEmpresa') },
  ],
  fills: [
    secoesDasEmpresas.fill({ label: 'Pedidos de inscrição', order: 80, load: () => import('./MeusPedidos') }),
    secoesDaEmpresa.fill({ label: 'Cadastro', order: 90, load: () => import('./AtalhosDoCadastro') }),
  ],
});
