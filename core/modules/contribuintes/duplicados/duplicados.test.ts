import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { titular } from '../../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../../test/town.js';

const erario = useInstallation();

/** Maria's CPF with one digit changed, and the check digits that go with it. */
const QUASE_MARIA = '52998224806';

let lotes = 0;
const lote = (nome, documento = '', numero = ++lotes) =>
  `lote${++lotes};${documento};${nome};Rua do Sol;${numero};Centro;1;10;0;;;;;meio`;

const PAR = 'chance um { id nome } outro { id nome } indicios { texto }';
const pares = async (cidade, filtro = '{}') =>
  (await cidade.query(`{ duplicidades(filtro: ${filtro}) { nodes { ${PAR} } } }`)).duplicidades.nodes;
const resumo = ({ chance, um, outro }) => `${chance}: ${um.nome} = ${outro.nome}`;

async function cidadeCom(...linhas) {
  const cidade = await erario.town();
  await cidade.importar(...linhas);
  expect(await cidade.procurarDuplicidades()).toMatchObject({ estado: 'CONCLUIDA' });
  return cidade;
}

const unificar = (cidade, principal, duplicado, motivo = 'Conferido') =>
  cidade.mutate('unificarContribuintes', { principalId: principal.id, duplicadoId: duplicado.id, motivo });

test('likely duplicates are ranked, each with its reasons', async () => {
  const cidade = await cidadeCom(
    lote('Célia Teixeira'),
    lote('Célia Teixiera'),
    CASA,
    'fundos;;MARIA CONCEICAO;R. Sao Joao;010;Centro;1;10;0;;;;;meio',
    lote('João Batista Lima', JOAO),
    lote('João Batista de Lima'),
    lote('João Batista Lima Filho'),
  );
  const achados = await pares(cidade);
  expect(achados.map(resumo)).toEqual([
    'ALTA: Maria da Conceição = MARIA CONCEICAO',
    'MEDIA: João Batista Lima = João Batista de Lima',
    'BAIXA: Célia Teixeira = Célia Teixiera',
  ]);
  expect(achados[0].indicios.map(({ texto }) => texto)).toEqual([
    'O nome só muda na grafia',
    'Um dos dois não tem CPF nem CNPJ',
    'Moram ou têm imóvel no mesmo endereço',
  ]);
  expect(await pares(cidade, '{ chanceMinima: MEDIA, busca: "lima" }')).toEqual([achados[1]]);
});

test('namesakes with two valid CPFs need more than the name, and stay unlikely unless the numbers nearly match', async () => {
  const cidade = await cidadeCom(lote('Ana Lima', MARIA), lote('Ana Lima', JOAO));
  expect(await pares(cidade)).toEqual([]);

  const contatos = [
    { tipo: 'EMAIL', valor: 'ana@correio.example' },
    { tipo: 'TELEFONE', valor: '93991234567' },
  ];
  for (const cpf of [MARIA, JOAO])
    await cidade.mutate('alterarContribuinte', { ...(await cidade.contribuinte(cpf)), contatos });
  await cidade.importar(lote('Ana Lima', QUASE_MARIA));
  await cidade.procurarDuplicidades();
  expect((await pares(cidade)).map(({ chance, indicios }) => [chance, indicios[1].texto])).toEqual([
    ['ALTA', 'Os documentos são quase iguais'],
    ['BAIXA', 'Os dois têm documentos válidos e diferentes'],
  ]);
});

test('a common name, or two branches of one company, is not a duplicate', async () => {
  const cidade = await cidadeCom(
    ...Array.from({ length: 8 }, () => lote('Maria da Silva')),
    lote('Padaria Sol Ltda', '11222333000181', 900),
    lote('Padaria Sol Ltda', '11222333000262', 900),
  );
  expect((await cidade.query('{ contribuintes { totalCount } }')).contribuintes.totalCount).toBe(10);
  expect(await pares(cidade)).toEqual([]);
});

test('a pair is found across the stretches of a long register, and only once when the search is repeated', async () => {
  const outros = Array.from({ length: 1100 }, (_, n) => lote(`Condomínio ${n}`));
  const cidade = await cidadeCom(lote('Otávio Brandão', JOAO), ...outros, lote('Otavio Brandao'));
  await cidade.procurarDuplicidades();
  expect((await pares(cidade)).map(resumo)).toEqual(['ALTA: Otávio Brandão = Otavio Brandao']);
});

test('"not the same person" outlives new searches and merges, and can be taken back', async () => {
  const cidade = await cidadeCom(lote('Ana Lima', MARIA), lote('Ana de Lima'), lote('Anna Lima'));
  const [principal, deLima, anna] = (
    await cidade.query('{ contribuintes(ordem: RECENTES) { nodes { id } } }')
  ).contribuintes.nodes.reverse();
  const marcar = (distintos) =>
    cidade.mutate('distinguirContribuintes', { umId: anna.id, outroId: deLima.id, distintos });
  await marcar(true);
  await unificar(cidade, principal, deLima);
  expect(await pares(cidade)).toEqual([]);
  await cidade.procurarDuplicidades();
  expect([await pares(cidade), await pares(cidade, '{ distintos: true }')]).toMatchObject([[], [{ outro: anna }]]);
  await marcar(false);
  expect((await pares(cidade)).map(resumo)).toEqual(['MEDIA: Ana Lima = Anna Lima']);
});

const PREVIA = `impedimento avisos dados { rotulo doPrincipal doDuplicado descartados } pertences { rotulo doPrincipal doDuplicado }`;
const prever = async (quem, principal, duplicado) =>
  (
    await quem.query(
      `{ simularUnificacao(principalId: "${principal.id}", duplicadoId: "${duplicado.id}") { ${PREVIA} } }`,
    )
  ).simularUnificacao;

test('the preview says what moves and what is dropped, and the merge does just that', async () => {
  const cidade = await erario.assessed(CASA, lote('Maria Conceição', JOAO));
  const [maria, outra] = [await cidade.contribuinte(MARIA), await cidade.contribuinte(JOAO)];
  const em = (logradouro) => [{ tipo: 'DOMICILIO', logradouro, numero: '1', cidade: 'Belém', uf: 'PA' }];
  const email = (valor) => ({ tipo: 'EMAIL', valor });
  await cidade.mutate('alterarContribuinte', { ...maria, enderecos: em('Rua A'), contatos: [email('a@a.example')] });
  await cidade.mutate('alterarContribuinte', {
    ...outra,
    enderecos: em('Rua B'),
    contatos: ['b@a.example', 'a@a.example'].map(email),
  });

  const previa = await prever(cidade, maria, outra);
  expect(previa.avisos).toEqual([expect.stringContaining('111.444.777-35 sai do cadastro')]);
  expect(previa.dados.flatMap(({ descartados }) => descartados)).toEqual([
    'Maria Conceição',
    '111.444.777-35',
    'Domicílio: Rua B, 1, Belém - PA',
  ]);
  expect(previa.pertences).toEqual(
    expect.arrayContaining([
      { rotulo: 'Imóveis', doPrincipal: '1', doDuplicado: '1' },
      {
        rotulo: 'Débitos em aberto',
        doPrincipal: '8, com R$ 978,00 de principal',
        doDuplicado: '1, com R$ 63,00 de principal',
      },
    ]),
  );
  const semDebitos = await cidade.as('admin', ['contribuintes.ler', 'contribuintes.unificar']);
  expect((await prever(semDebitos, maria, outra)).pertences).toEqual([]);

  await expect(unificar(cidade, maria, outra, ' ')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', 'motivo'));
  await unificar(cidade, maria, outra);
  expect(await cidade.contribuinte(MARIA, 'enderecos { logradouro } contatos { valor }')).toEqual({
    enderecos: [{ logradouro: 'Rua A' }],
    contatos: [{ valor: 'a@a.example' }, { valor: 'b@a.example' }],
  });
  expect((await prever(cidade, maria, outra)).impedimento).toBe('Os dois já são o mesmo cadastro.');
});

test("the preview warns of the portal accounts that would gain or lose sight of the duplicate's data", async () => {
  const cidade = await cidadeCom(lote('Ana Lima', MARIA), lote('Ana de Lima', JOAO));
  const [ana, outra] = [await cidade.contribuinte(MARIA), await cidade.contribuinte(JOAO)];
  await titular(cidade, MARIA);
  expect((await prever(cidade, ana, outra)).avisos.at(-1)).toMatch(
    /^Uma conta do portal passará a ver .* de Ana de Lima/,
  );
  expect((await prever(cidade, outra, ana)).avisos.at(-1)).toMatch(
    /^Uma conta do portal deixará de ver .* de Ana Lima/,
  );
});

test('a merge is refused if one of the two went into a third record after the preview', async () => {
  const cidade = await cidadeCom(lote('Ana Lima', MARIA), lote('Ana de Lima'), lote('João', JOAO));
  const [{ um, outro }] = await pares(cidade);
  await unificar(cidade, await cidade.contribuinte(JOAO), outro);
  await expect(unificar(cidade, um, outro)).rejects.toMatchObject(
    refusal('CONFLITO', 'unificado ao de João', 'duplicadoId'),
  );
});

test('whoever is about to register someone is shown the look-alikes, the same document first', async () => {
  const cidade = await cidadeCom(lote('Luiz Gonzaga de Souza'), lote('Luiza Gonzaga Souza'), lote('Pedro Sá', JOAO));
  const semelhantes = async (nome, cpfCnpj = '') =>
    (
      await cidade.query(
        `{ achados: contribuintesSemelhantes(nome: "${nome}", cpfCnpj: "${cpfCnpj}") { contribuinte { nome } } }`,
      )
    ).achados.map(({ contribuinte }) => contribuinte.nome);
  expect(await semelhantes('Luís Gonzaga Sousa', JOAO)).toEqual(['Pedro Sá', 'Luiz Gonzaga de Souza']);
  expect([await semelhantes(''), await semelhantes('%', '529.9')]).toEqual([[], []]);
});
