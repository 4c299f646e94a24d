import { emitir, empresa } from '../iss.js';

export default async function (town) {
  const oficina = await empresa(town, {
    enquadramento: { substituto: true },
    beneficios: [{ tipo: 'isencao', item: '07.02' }],
  });
  const { id } = await emitir(town, oficina);
  await emitir(town, oficina);
  await town.mutate('cancelarNfse', { nfseId: id, empresaId: oficina.id, causa: 'DUPLICIDADE' });
}
