import { secoesDoProcesso } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  fills: [secoesDoProcesso.fill({ label: 'Fiscalização urbana', order: 10, load: () => import('./Secao') })],
});
