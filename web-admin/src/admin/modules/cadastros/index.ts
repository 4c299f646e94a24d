import { IconBuildingCommunity, IconUsers, IconUsersGroup } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

const group = 'Atendimento';

export default defineModule({
  screens: [
    {
      path: '/contribuintes',
      permission: 'contribuintes.ler',
      menu: { group, label: 'Contribuintes', icon: IconUsers, order: 20 },
      load: () => import('./contribuintes/Contribuintes'),
    },
    {
      path: '/contribuintes/novo',
      permission: 'contribuintes.alterar',
      load: () => import('./contribuintes/NovoContribuinte'),
    },
    {
      path: '/contribuintes/:id/editar',
      permission: 'contribuintes.alterar',
      load: () => import('./contribuintes/EditarContribuinte'),
    },
    {
      path: '/imoveis',
      permission: 'imoveis.ler',
      menu: { group, label: 'Imóveis', icon: IconBuildingCommunity, order: 21 },
      load: () => import('./imoveis/Imoveis'),
    },
    { path: '/imoveis/novo', permission: 'imoveis.alterar', load: () => import('./imoveis/NovoImovel') },
    { path: '/imoveis/:id/editar', permission: 'imoveis.alterar', load: () => import('./imoveis/EditarImovel') },
    { path: '/imoveis/:id/titulares', permission: 'imoveis.alterar', load: () => import('./imoveis/Titulares') },
    {
      path: '/duplicados',
      permission: 'contribuintes.unificar',
      menu: { group, label: 'Duplicados', icon: IconUsersGroup, order: 60 },
      load: () => import('./duplicados/Duplicados'),
    },
    { path: '/duplicados/unificar', permission: 'contribuintes.unificar', load: () => import('./duplicados/Unificar') },
  ],
});
