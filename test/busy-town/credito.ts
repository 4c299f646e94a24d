import { MARIA } from '../town.js';

export default async function (town) {
  const [paga, compensada] = (await town.debitos('casa')).slice(-2);
  const porque = { motivo: 'Requerimento', fundamento: 'Lei 1' };
  await town.mutate('registrarBaixaManual', { debitoIds: [paga.id], pagoEm: '2025-01-15', valor: '130.00', ...porque });
  const { id: contribuinteId } = await town.contribuinte(MARIA);
  await town.mutate('compensarCredito', { contribuinteId, debitoIds: [compensada.id], ...porque });
}
