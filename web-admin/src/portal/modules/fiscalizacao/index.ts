import { secoesDaEmpresa, secoesDoProcesso } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  fills: [
    secoesDoProcesso.fill({ label: 'Fiscalização', order: 10, load: () => import('./Fiscalizacao') }),
    secoesDaEmpresa.fill({ label: 'Meses sob fiscalização', order: 25, load: () => import('./MesesBloqueados') }),
  ],
});
