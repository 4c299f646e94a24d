import { IconStack2 } from '@tabler/icons-react';
import { acoesDaNota } from '@/shared/iss/slots';
import { defineModule } from '@/shared/modules';
import { abasDaEmpresa } from '../../slots';

const permission = { all: ['nfse.ler', 'empresas.ler', 'contribuintes.ler'] };

export default defineModule({
  screens: [
    {
      path: '/lotes-de-rps',
      permission,
      menu: { group: 'ISS', label: 'Lotes de RPS', icon: IconStack2, order: 26 },
      load: () => import('./Lotes'),
    },
    { path: '/lotes-de-rps/:id', permission, load: () => import('./Lote') },
  ],
  fills: [
    abasDaEmpresa.fill({ label: 'Lotes de RPS', order: 25, permission, load: () => import('./Aba') }),
    acoesDaNota.fill({ label: 'XML', order: 20, load: () => import('@/shared/iss/arquivos/BaixarXml') }),
  ],
});
