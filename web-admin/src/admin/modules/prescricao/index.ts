import { IconHourglassLow } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio, secoesDoDebito } from '../../slots';

const permission = 'prescricao.ler';

export default defineModule({
  screens: [
    {
      path: '/prescricao',
      permission,
      menu: { group: 'Dívida ativa', label: 'Prescrição', icon: IconHourglassLow, order: 80 },
      load: () => import('./Prescricoes'),
    },
  ],
  fills: [
    secoesDoDebito.fill({ label: 'Prescrição', order: 80, permission, load: () => import('./PrescricaoDoDebito') }),
    avisosDoInicio.fill({
      label: 'Débitos a prescrever',
      order: 18,
      permission: ['prescricao.baixar', 'prescricao.registrar'],
      load: () => import('./AvisoDePrescricao'),
    }),
  ],
});
