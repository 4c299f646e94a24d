import { acoesDoProcesso } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  fills: [acoesDoProcesso.fill({ label: 'PDF', order: 90, load: () => import('@/shared/processos/BaixarProcesso') })],
});
