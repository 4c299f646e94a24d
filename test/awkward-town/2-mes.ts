import { emitir } from '../iss.js';

export default async function ({ town, maria, joao }) {
  const encerrar = async (dono, nome) => {
    const { id } = await emitir(dono, dono.empresa, { tomador: { nome }, competencia: '2024-12-10' });
    await dono.mutate('encerrarDeclaracao', { empresaId: dono.empresa.id, mes: '2024-12' });
    return id;
  };
  const id = await encerrar(maria, 'Cliente de Maria');
  await encerrar(joao, 'Cliente alheio');
  const { nfse } = await town.query(`{ nfse(id: "${id}") { id apuracao { id debito { id lancamento { id } } } } }`);
  return [nfse, nfse.apuracao, nfse.apuracao.debito, nfse.apuracao.debito.lancamento];
}
