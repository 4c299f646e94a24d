import { acoesDaNota, secoesDaEmpresa } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/empresas/:empresaId/lotes', load: () => import('./Lotes') },
    { path: '/empresas/:empresaId/lotes/:loteId', load: () => import('./Lote') },
  ],
  fills: [
    secoesDaEmpresa.fill({ label: 'Lotes de RPS', order: 70, load: () => import('./Atalho') }),
    acoesDaNota.fill({ label: 'XML', order: 20, load: () => import('@/shared/iss/arquivos/BaixarXml') }),
  ],
});
