import { secoesDaEmpresa } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

const base = '/empresas/:empresaId/avulsas';

export default defineModule({
  screens: [
    { path: `${base}/nova`, load: () => import('./NovaAvulsa') },
    { path: `${base}/:id/:acao?`, load: () => import('./Avulsa') },
  ],
  fills: [secoesDaEmpresa.fill({ label: 'Notas avulsas', order: 5, load: () => import('./AvulsasDaEmpresa') })],
});
