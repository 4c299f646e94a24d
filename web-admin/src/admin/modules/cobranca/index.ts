import { IconBarcode, IconContract } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const [group, permission] = ['Bancos', 'boletos.gerenciar'] as const;

export default defineModule({
  screens: [
    {
      path: '/boletos',
      permission,
      menu: { group, label: 'Boletos', icon: IconBarcode, order: 35 },
      load: () => import('./boletos/Boletos'),
    },
    {
      path: '/convenios',
      permission: 'convenios.alterar',
      menu: { group, label: 'Convênios e Pix', icon: IconContract, order: 90 },
      load: () => import('./convenios/Convenios'),
    },
  ],
  fills: [
    avisosDoInicio.fill({ label: 'Falta o convênio', order: 5, load: () => import('./convenios/AvisoDeConvenio') }),
    avisosDoInicio.fill({
      label: 'Boletos recusados',
      order: 15,
      permission,
      load: () => import('./boletos/AvisoDeRecusados'),
    }),
  ],
});
