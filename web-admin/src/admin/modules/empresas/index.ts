import { IconBuildingStore } from '@tabler/icons-react';
import { abasDoContribuinte } from '@/admin/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/empresas',
      permission: 'empresas.ler',
      menu: { group: 'ISS', label: 'Empresas', icon: IconBuildingStore, order: 10 },
      load: () => import('./Empresas'),
    },
    { path: '/empresas/nova', permission: 'empresas.alterar', load: () => import('./NovaEmpresa') },
    { path: '/empresas/:id', permission: 'empresas.ler', load: () => import('./Empresa') },
    { path: '/empresas/:id/editar', permission: 'empresas.alterar', load: () => import('./EditarEmpresa') },
  ],
  fills: [
    abasDoContribuinte.fill({
      label: 'Empresas',
      order: 52,
      permission: 'empresas.ler',
      load: () => import('./EmpresasDoContribuinte'),
    }),
  ],
});
