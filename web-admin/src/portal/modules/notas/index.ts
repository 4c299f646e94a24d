import { IconFileInvoice } from '@tabler/icons-react';
import { secoesDaEmpresa } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    {
      path: '/empresas',
      menu: { label: 'Empresas', icon: IconFileInvoice, order: 15 },
      load: () => import('./Empresas'),
    },
    { path: '/empresas/:empresaId', load: () => import('./InicioDaEmpresa') },
    { path: '/empresas/:empresaId/notas', load: () => import('./Emitidas') },
    { path: '/empresas/:empresaId/notas/nova', load: () => import('./NovaNota') },
    { path: '/empresas/:empresaId/notas/:nfseId', load: () => import('./NotaEmitida') },
    { path: '/empresas/:empresaId/notas/:nfseId/substituir', load: () => import('./Substituir') },
    { path: '/empresas/:empresaId/recebidas/:nfseId?', load: () => import('./RecebidasDaEmpresa') },
    { path: '/painel/:contribuinteId/notas/:nfseId?', load: () => import('./RecebidasDoCliente') },
  ],
  fills: [secoesDaEmpresa.fill({ label: 'Notas', order: 10, load: () => import('./NotasDaEmpresa') })],
});
