import { IconBuildingBank, IconCoins } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const permission = 'pagamentos.ler';

export default defineModule({
  screens: [
    {
      path: '/retornos',
      permission,
      menu: { group: 'Bancos', label: 'Retornos bancários', icon: IconBuildingBank, order: 10 },
      load: () => import('./Retornos'),
    },
    { path: '/retornos/:id', permission, load: () => import('./Retorno') },
    {
      path: '/pagamentos',
      permission,
      menu: { group: 'Arrecadação', label: 'Pagamentos', icon: IconCoins, order: 20 },
      load: () => import('./Pagamentos'),
    },
    { path: '/pagamentos/:id', permission, load: () => import('./Pagamento') },
  ],
  fills: [
    avisosDoInicio.fill({
      label: 'Dinheiro não identificado',
      order: 10,
      permission: 'pagamentos.corrigir',
      load: () => import('./AvisoDeNaoIdentificados'),
    }),
  ],
});
