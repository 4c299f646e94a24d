import { acoesDaNota } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  fills: [
    acoesDaNota.fill({ label: 'PDF', order: 10, load: () => import('@/shared/nota-impressa/BotaoDoPdf') }),
    acoesDaNota.fill({ label: 'Envio', order: 30, load: () => import('./EnvioDoPrestador') }),
  ],
});
