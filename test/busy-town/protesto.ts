import { cartorioDiz, comTituloEmSantarem } from '../cra.js';

export default async function (town) {
  const { id: protestoId, cdaId } = await comTituloEmSantarem(town, 'protestado', '71428793860', 'Paulo Protestado');
  await cartorioDiz(town, { cdaId, ocorrencia: '2' });
  await town.mutate('pedirAoCartorio', { protestoId, tipo: 'AUTORIZA_CANCELAMENTO', motivo: 'Acordo no balcão' });
}
