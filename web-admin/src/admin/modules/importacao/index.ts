import { IconFileImport } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/importacao',
      permission: 'imoveis.importar',
      menu: { group: 'Exercício', label: 'Importar imóveis', icon: IconFileImport, order: 10 },
      load: () => import('./Importacao'),
    },
    { path: '/importar-empresas', permission: 'empresas.importar', load: () => import('./Importacao') },
  ],
});
