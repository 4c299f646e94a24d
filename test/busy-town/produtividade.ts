import { servidor } from '../processos.js';

export default async function (town) {
  const { id: servidorId } = await servidor(town, 'Plantonista');
  await town.mutate('lancarPontos', { servidorId, dia: '2024-12-02', pontos: '10', motivo: 'Plantão' });
  await town.mutate('fecharProdutividade', { mes: '2024-12' });
}
