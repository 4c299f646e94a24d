import { comMulta, remeterEInscrever } from '../divida.js';

const enderecos = [{ tipo: 'DOMICILIO', logradouro: 'Rua do Porto', cidade: 'Belém', uf: 'PA' }];

/** A fine that is returned once, then inscribed with a co-debtor and certified. */
export default async function (town) {
  const cadastrar = (dados) => town.mutate('cadastrarContribuinte', dados, 'contribuinte { id }');
  const { id } = await cadastrar({ cpfCnpj: '16899535009', nome: 'Mauro Multado' });
  const socia = await cadastrar({ cpfCnpj: '87748248800', nome: 'Sara Sócia', enderecos });
  const selecao = { debitoIds: (await comMulta(town, id)).debitos.map((debito) => debito.id) };
  await remeterEInscrever(town, selecao);
  await town.mutate('alterarContribuinte', { id, enderecos });
  const remessa = await remeterEInscrever(town, selecao, 'debitos { nodes { inscricao { id } } }');
  const inscricaoId = remessa.debitos.nodes[0].inscricao.id;
  await town.mutate('incluirCorresponsavel', {
    inscricaoId,
    contribuinteId: socia.id,
    fundamento: 'Lei 1',
    processo: '1',
  });
  await town.run('emitirCdas', { inscricoes: { ids: [inscricaoId] } });
}
