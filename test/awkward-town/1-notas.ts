import { emitir, empresa } from '../iss.js';
import { JOAO, MARIA } from '../town.js';

export default async function ({ town, maria, joao }) {
  const abrir = async (dono, cpfCnpj, nome) => {
    const extras = { enquadramento: { regime: 'normal' }, beneficios: [{ tipo: 'isencao', item: '07.02' }] };
    dono.empresa = await empresa(town, { cpfCnpj, tipo: 'autonomo', ...extras });
    const { id: nfseId } = await emitir(dono, dono.empresa, { tomador: { nome } });
    await dono.mutate('cancelarNfse', { nfseId, empresaId: dono.empresa.id, causa: 'DUPLICIDADE' });
  };
  await abrir(maria, MARIA, 'Cliente de Maria');
  await abrir(joao, JOAO, 'Cliente alheio');
  const { empresa: dela } = await town.query(`{ empresa(id: "${maria.empresa.id}") {
    id enquadramentos { id } beneficios { id } nfses { nodes { id eventos { id } } } } }`);
  const [nota] = dela.nfses.nodes;
  return [dela, ...dela.enquadramentos, ...dela.beneficios, nota, ...nota.eventos];
}
