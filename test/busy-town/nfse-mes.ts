import { emitir, empresa } from '../iss.js';

export default async function (town) {
  const { id: empresaId } = await empresa(town, { cpfCnpj: '04252011000110', nome: 'Clínica do Porto Ltda' });
  await emitir(town, { id: empresaId }, { competencia: '2024-12-10' });
  await town.mutate('encerrarDeclaracao', { empresaId, mes: '2024-12' });
  await town.mutate('encerrarDeclaracao', { empresaId, mes: '2024-11' });
}
