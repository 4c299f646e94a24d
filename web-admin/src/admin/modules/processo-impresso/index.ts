import { acoesDoProcesso } from '@/admin/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  fills: [
    acoesDoProcesso.fill({ label: 'PDF', order: 90, load: () => import('@/shared/processos/BaixarProcesso') }),
    acoesDoProcesso.fill({ label: 'Capa e etiqueta', order: 91, load: () => import('./CapaEEtiqueta') }),
  ],
});
