import { secoesDoProcesso } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  fills: [secoesDoProcesso.fill({ label: 'Autos de infração', order: 20, load: () => import('./DoProcesso') })],
});
