import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, JOAO, MARIA, NESGA } from '../../../test/town.js';

const erario = useInstallation();

const cadastrar = (cidade, dados) => cidade.mutate('cadastrarContribuinte', dados, 'contribuinte { id cpfCnpj }');

test('there is one contribuinte for each CPF or CNPJ, however it is written, even when two clerks race', async () => {
  const cidade = await erario.town();
  expect((await cadastrar(cidade, { cpfCnpj: '12.abc.345/01de-35', nome: 'Empresa Nova' })).cpfCnpj).toBe(
    '12ABC34501DE35',
  );
  const pedidos = await Promise.allSettled(
    [MARIA, '529.982.247-25'].map((cpfCnpj) => cadastrar(cidade, { cpfCnpj, nome: 'Maria' })),
  );
  expect(pedidos.flatMap(({ reason }) => reason ?? [])).toMatchObject([
    refusal('CONFLITO', 'já é de Maria', 'cpfCnpj'),
  ]);
  for (const cpfCnpj of ['529.982.247-26', '', ' ']) {
    await expect(cadastrar(cidade, { cpfCnpj, nome: 'Maria' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'cpfCnpj'),
    );
  }
});

test('a change keeps who made it, why, and the values before and after', async () => {
  const cidade = await erario.town();
  const { id } = await cadastrar(cidade, { cpfCnpj: MARIA, nome: 'Maria Sousa' });
  const contatos = [{ tipo: 'TELEFONE', valor: '(93) 99123-4567' }];
  await (
    await cidade.as('atendente')
  ).mutate('alterarContribuinte', { id, nome: 'Maria Souza', contatos, motivo: 'Conferido no RG' });
  await expect(
    cidade.mutate('alterarContribuinte', { id, nome: 'X', contatos: [{ tipo: 'EMAIL', valor: 'maria' }] }),
  ).rejects.toThrow('não é um e-mail');

  const { historico } = await cidade.contribuinte(
    MARIA,
    'historico { totalCount nodes { antes depois ato { autor motivo } } }',
  );
  expect(historico.totalCount).toBe(2);
  expect(historico.nodes[0]).toEqual({
    antes: { nome: 'Maria Sousa', contatos: [] },
    depois: { nome: 'Maria Souza', contatos: [{ tipo: 'telefone', valor: '93991234567' }] },
    ato: { autor: 'atendente', motivo: 'Conferido no RG' },
  });
});

test('names are found in any case and accents, and page in order with no gap or repeat', async () => {
  const cidade = await erario.town();
  await cidade.importar(
    ...['Zé', 'Álvaro 100%', 'ana', 'Ana', 'Conceição'].map((nome, n) => NESGA.replace('nesga;;', `i${n};;${nome}`)),
  );
  const listar = async (argumentos) =>
    (
      await cidade.query(
        `{ contribuintes(${argumentos}) { edges { node { nome } } pageInfo { endCursor hasNextPage } } }`,
      )
    ).contribuintes;
  const nomes = ({ edges }) => edges.map(({ node }) => node.nome);
  expect(nomes(await listar('filtro: { busca: "CEICAO" }'))).toEqual(['Conceição']);
  expect(nomes(await listar('filtro: { busca: "%" }'))).toEqual(['Álvaro 100%']);

  const primeira = await listar('first: 2');
  const segunda = await listar(`first: 3, after: "${primeira.pageInfo.endCursor}"`);
  expect([...nomes(primeira), ...nomes(segunda)]).toEqual(['Álvaro 100%', 'ana', 'Ana', 'Conceição', 'Zé']);
  expect([primeira.pageInfo.hasNextPage, segunda.pageInfo.hasNextPage]).toEqual([true, false]);
  await expect(listar('after: "abc"')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'cursor', 'after'));
});

test('a search finds every word of a name in any position, and a document by how it begins', async () => {
  const cidade = await erario.town();
  const [RAIMUNDO, POSTO] = ['Raimundo Pinheiro Guimarães', 'Posto 529'];
  await cadastrar(cidade, { cpfCnpj: MARIA, nome: RAIMUNDO });
  await cadastrar(cidade, { cpfCnpj: '12.ABC.345/01DE-35', nome: POSTO });
  for (const [busca, nomes] of [
    ['raimundo guimaraes', [RAIMUNDO]],
    ['Guimarães, Raim', [RAIMUNDO]],
    ['raimundo posto', []],
    ['529.982', [RAIMUNDO]],
    ['982.247', []],
    ['12.abc', [POSTO]],
    ['529', [POSTO, RAIMUNDO]],
  ]) {
    const { contribuintes } = await cidade.query(`{ contribuintes(filtro: { busca: "${busca}" }) { nodes { nome } } }`);
    expect([busca, contribuintes.nodes.map(({ nome }) => nome)]).toEqual([busca, nomes]);
  }
});

test("a merge gives the survivor the duplicate's properties, debts and credit, and the old id still leads there", async () => {
  const cidade = await erario.assessed(CASA, NESGA.replace(';;;', `;${JOAO};Maria C.;`));
  const [, guia] = await cidade.carne('nesga');
  await cidade.pagar(guia, guia);
  const [principal, duplicado] = [await cidade.contribuinte(MARIA), await cidade.contribuinte(JOAO)];
  await cidade.mutate('unificarContribuintes', {
    principalId: principal.id,
    duplicadoId: duplicado.id,
    motivo: 'CPF digitado errado',
  });

  const { contribuinte } = await cidade.query(
    `{ contribuinte(id: "${duplicado.id}") { id credito imoveis { totalCount } debitos { totalCount } pagamentos { totalCount } } }`,
  );
  expect(contribuinte).toEqual({
    id: principal.id,
    credito: '63.00',
    imoveis: { totalCount: 2 },
    debitos: { totalCount: 9 },
    pagamentos: { totalCount: 2 },
  });
});

test("two clerks editing at once keep each other's changes, and the second to touch one field is told", async () => {
  const cidade = await erario.town();
  const { id } = await cadastrar(cidade, { cpfCnpj: MARIA, nome: 'Maria' });
  const { versao } = await cidade.contribuinte(MARIA, 'versao');
  const alterar = (dados) => cidade.mutate('alterarContribuinte', { id, versao, ...dados });
  await alterar({ contatos: [{ tipo: 'EMAIL', valor: 'maria@correio.example' }] });
  await alterar({ nome: 'Maria Souza' });
  await expect(alterar({ contatos: [] })).rejects.toMatchObject(refusal('CONFLITO', 'alterou "Contatos"', 'contatos'));
  expect(await cidade.contribuinte(MARIA, 'nome contatos { tipo }')).toEqual({
    nome: 'Maria Souza',
    contatos: [{ tipo: 'EMAIL' }],
  });
});
