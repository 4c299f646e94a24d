import { IconBuildingBank, IconCoins, IconCopy, IconHelpHexagon, IconReceiptRefund } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, abasDoImovel, avisosDoInicio } from '../../slots';

const permission = 'pagamentos.ler';
const credito = {
  label: 'Crédito',
  order: 32,
  permission: { all: [permission, 'debitos.ler'] },
  load: () => import('./filas/AbaDoCredito'),
};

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
    {
      path: '/nao-identificados',
      permission: 'pagamentos.corrigir',
      menu: { group: 'Arrecadação', label: 'Não identificados', icon: IconHelpHexagon, order: 30 },
      load: () => import('./filas/NaoIdentificados'),
    },
    {
      path: '/talvez-repetidos',
      permission: 'pagamentos.corrigir',
      menu: { group: 'Arrecadação', label: 'Talvez repetidos', icon: IconCopy, order: 40 },
      load: () => import('./filas/Duvidas'),
    },
    {
      path: '/creditos',
      permission: ['pagamentos.corrigir', 'creditos.compensar', 'creditos.restituir'],
      menu: { group: 'Arrecadação', label: 'Créditos', icon: IconReceiptRefund, order: 50 },
      load: () => import('./filas/Creditos'),
    },
  ],
  fills: [
    abasDoContribuinte.fill(credito),
    abasDoImovel.fill(credito),
    avisosDoInicio.fill({
      label: 'Filas da arrecadação',
      order: 10,
      permission: 'pagamentos.corrigir',
      load: () => import('./filas/Avisos'),
    }),
  ],
});
