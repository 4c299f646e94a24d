import { comAcordoEmSantarem } from '../parcelamento.js';

export default async function (town) {
  const { contribuinteId, debitoIds, guias } = await comAcordoEmSantarem(
    town,
    'parcelado',
    '86288366757',
    'Rita Parcelada',
  );
  await town.pagar({ ...guias[0], pagoEm: '2025-01-15' });
  await town.mutate('indeferirParcelamento', { contribuinteId, debitoIds, motivo: 'Já estão parcelados' });
}
