import { emitir, encerrar as encerrarMes, enderecoEm } from '../iss.js';

export default async function ({ town, maria, joao }) {
  const encerrar = async (dono, nome) => {
    const { id } = await emitir(dono, dono.empresa, { tomador: { nome }, competencia: '2024-12-10' });
    await dono.mutate('encerrarDeclaracao', { empresaId: dono.empresa.id, mes: '2024-12' });
    return id;
  };
  const id = await encerrar(maria, 'Cliente de Maria');
  await encerrar(joao, 'Cliente alheio');
  const { nfse } = await town.query(`{ nfse(id: "${id}") { id apuracao { id debito { id lancamento { id } } } } }`);

  // Her note leads to its customer's apuração, which is not hers.
  const tomador = { cpfCnpj: '04252011000110', nome: 'Retentora de Maria', endereco: enderecoEm('1501402') };
  const dps = { tomador, retencao: 'TOMADOR', competencia: '2024-11-10' };
  const retida = await emitir(town, maria.empresa, dps, 'id devedora { id }');
  await encerrarMes(town, retida.devedora, '2024-11');
  return [retida, nfse, nfse.apuracao, nfse.apuracao.debito, nfse.apuracao.debito.lancamento];
}
