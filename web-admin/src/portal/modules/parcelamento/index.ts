import { acoesSobreMeusDebitos } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [
    { path: '/painel/:contribuinteId/parcelar', load: () => import('./Parcelar') },
    { path: '/painel/:contribuinteId/parcelamentos', load: () => import('./Parcelamentos') },
    { path: '/painel/:contribuinteId/parcelamentos/:parcelamentoId', load: () => import('./Parcelamento') },
    { path: '/parcelamentos/:parcelamentoId', load: () => import('./PeloEmail') },
  ],
  fills: [acoesSobreMeusDebitos.fill({ label: 'Parcelar', order: 10, load: () => import('./Convite') })],
});
