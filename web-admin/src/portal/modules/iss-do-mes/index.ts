import { acoesDaNota, secoesDaEmpresa, secoesDasEmpresas } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/empresas/:empresaId/iss', load: () => import('./Meses') },
    { path: '/empresas/:empresaId/iss/:mes', load: () => import('./Mes') },
    { path: '/encerrar-o-mes', load: () => import('./MesDosClientes') },
  ],
  fills: [
    secoesDaEmpresa.fill({ label: 'ISS do mês', order: 30, load: () => import('./IssDaEmpresa') }),
    secoesDasEmpresas.fill({ label: 'O mês de todas', order: 10, load: () => import('./AtalhoDosClientes') }),
    acoesDaNota.fill({ label: 'Pagar o ISS', order: 30, load: () => import('./PagarNota') }),
  ],
});
