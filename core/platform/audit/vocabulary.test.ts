import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useInstallation } from '../../../test/installation.js';
import { CASA, JOAO, MARIA } from '../../../test/town.js';
import { perform, recordChanges } from '../index.js';
import { dictionaryOf } from './vocabulary.js';

const erario = useInstallation();

const CORE = join(import.meta.dirname, '../..');
const SOURCE = readdirSync(CORE, { recursive: true, encoding: 'utf8' })
  .filter((path) => /(?<!\.test|\.conformance)\.ts$/.test(path))
  .map((path) => readFileSync(join(CORE, path), 'utf8'))
  .join('\n');

const named = (...patterns) => patterns.flatMap((pattern) => [...SOURCE.matchAll(pattern)].map(([, name]) => name));

test("every kind of act has its name in a module's vocabulary", () => {
  const kinds = [
    ...named(/\.act\(\s*'(\w+)'/g, /(?:perform(?:Once)?\([^;]{0,160}?|describe\()\{ tipo: '([a-z]\w+)'/g),
    ...erario.app.all('jobs').map(({ tipo }) => tipo),
  ];
  expect(kinds).toEqual(expect.arrayContaining(['emitirGuia', 'enviarArquivo', 'criarMunicipio', 'lancarIptu']));
  expect(kinds.filter((tipo) => !dictionaryOf(erario.app).acts.has(tipo))).toEqual([]);
});

test("every audited table, and every field of an entity, has its name in a module's vocabulary", () => {
  const { records } = dictionaryOf(erario.app);
  const entities = Object.values(erario.app.orm.getMetadata().getAll()).filter((entity) => !entity.abstract);
  const tables = [
    ...named(/\b(?:created|changed|creationOf)\(\s*'(\w+)'/g, /\bassunto: '(\w+)',\s*assuntoId/g),
    ...entities.map(({ tableName }) => tableName),
  ];
  expect(tables).toEqual(expect.arrayContaining(['imovel', 'tarefa', 'vigencia']));
  expect(tables.filter((table) => !records.get(table)?.label)).toEqual([]);
  const unnamed = entities.flatMap(({ tableName, props }) =>
    props.flatMap(({ name }) => (name === 'id' || name in records.get(tableName).fields ? [] : `${tableName}.${name}`)),
  );
  expect(unnamed).toEqual([]);
});

const ENTRY = 'tipoDeRegistro registro campos { rotulo antes depois }';
const HISTORY = `historico(first: 50) { nodes { ${ENTRY} ato { descricao } } }`;

const lines = ({ nodes }) =>
  nodes.map(({ ato, tipoDeRegistro, registro, campos }) =>
    [
      `${ato.descricao}: ${tipoDeRegistro} ${registro}`,
      ...campos.map(({ rotulo, antes, depois }) => `${rotulo}: ${antes} > ${depois}`),
    ].join(' | '),
  );

async function soldHouse() {
  const town = await erario.assessed(CASA);
  const { id } = await town.imovel('casa');
  const joao = await town.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João' }, 'contribuinte { id }');
  const campos = [{ nome: 'testada', valor: '12.5' }];
  await town.mutate('salvarImovel', { id, areaTerreno: '1200.5', uso: 'NAO_RESIDENCIAL', cep: '68005000', campos });
  await town.mutate('definirTitulares', {
    imovelId: id,
    titulares: [{ contribuinteId: joao.id }],
    desde: '2025-01-10',
  });
  return town;
}

test("a property's history tells its changes, owners and lançamentos in words, newest first", async () => {
  const town = await soldHouse();
  expect(lines((await town.imovel('casa', HISTORY)).historico).slice(0, 4)).toEqual([
    'Mudança de titulares: Lançamento IPTU 2025 | Responsáveis: Maria da Conceição (contribuinte) > Maria da Conceição (contribuinte)\nJoão (sucessor)',
    'Mudança de titulares: Imóvel casa | Titulares: Maria da Conceição (proprietário) > João (proprietário) | Desde: null > 10/01/2025',
    'Cadastro ou alteração de imóvel: Imóvel casa | CEP: null > 68005-000 | Área do terreno: 200 m² > 1.200,5 m² | ' +
      'Uso: Residencial > Não residencial | Testada (m): null > 12,5',
    expect.stringMatching(/^Cálculo do IPTU do exercício: Lançamento IPTU 2025 .* Total: null > R\$ 978,00$/),
  ]);
});

test('a history shows nothing that its reader could not see elsewhere', async () => {
  const town = await soldHouse();
  const surveyor = await town.as('admin', ['imoveis.ler', 'autoria.ler']);
  const { imovel } = await surveyor.query(`{ imovel(inscricao: "casa") { ${HISTORY} } }`);
  expect(lines(imovel.historico).join()).not.toMatch(/Maria|João \(|Lançamento/);
  expect(lines(imovel.historico)[0]).toContain('(sem permissão para ver) (proprietário)');
});

test("a person's history includes the records merged into it, and the properties gained and lost", async () => {
  const town = await soldHouse();
  const [maria, joao] = [await town.contribuinte(MARIA), await town.contribuinte(JOAO)];
  await town.mutate('alterarContribuinte', { id: joao.id, contatos: [{ tipo: 'TELEFONE', valor: '93991234567' }] });
  await town.mutate('unificarContribuintes', { principalId: maria.id, duplicadoId: joao.id, motivo: 'Erro' });
  expect(lines((await town.contribuinte(MARIA, HISTORY)).historico)).toEqual(
    expect.arrayContaining([
      'Unificação de cadastros: Contribuinte João | CPF ou CNPJ: 111.444.777-35 > null | Cadastro que vale: João > Maria da Conceição',
      'Alteração de contribuinte: Contribuinte João | Contatos: null > (93) 99123-4567',
      'Cadastro de contribuinte: Contribuinte João | Nome: null > João | CPF ou CNPJ: null > 111.444.777-35',
      expect.stringContaining('Mudança de titulares: Imóvel casa'),
    ]),
  );
});

test('what nobody declared still reads as words', async () => {
  const town = await erario.town();
  const depois = { dataDoSorteio: '2025-03-01', premiado: true, numeros: [4, 8] };
  await perform(town.session, { tipo: 'sortearNota' }, (act) =>
    recordChanges(act, [{ assunto: 'nota_sorteada', assuntoId: act.atoId, antes: null, depois }]),
  );
  const { atos } = await town.query(`{ atos(first: 1) { nodes { descricao alteracoes { nodes { ${ENTRY} } } } } }`);
  const [ato] = atos.nodes;
  expect(lines({ nodes: [{ ato, ...ato.alteracoes.nodes[0] }] })).toEqual([
    'Sortear nota: Nota sorteada null | Numeros: null > 4\n8 | Premiado: null > Sim | Data do sorteio: null > 01/03/2025',
  ]);
});

test('the trail names the document that an act issued, for whoever may see such documents', async () => {
  const town = await erario.assessed(CASA);
  const [{ id: imovelId }, [debito]] = [await town.imovel('casa'), await town.debitos('casa')];
  await town.mutate('emitirGuia', { debitoIds: [debito.id] });
  await town.mutate('emitirCotaUnica', { lancamentoId: (await town.lancamento('casa')).id });
  await town.mutate('emitirCertidao', { imovelId });
  await town.mutate('emitirExtrato', { imovelId });
  const trail = async (client) => {
    const { atos } = await client.query(`{ atos(first: 9) { nodes { descricao alteracoes { nodes { ${ENTRY} } } } } }`);
    const issues = atos.nodes.filter(({ descricao }) => descricao.startsWith('Emissão'));
    return lines({ nodes: issues.flatMap((ato) => ato.alteracoes.nodes.map((entry) => ({ ato, ...entry }))) }).sort();
  };
  expect(await trail(town)).toEqual([
    expect.stringMatching(/^Emissão de certidão: Certidão nº 000001\/2025 /),
    'Emissão de cota única: Guia nº 00000002 | Valor: null > R$ 842,10 | Vencimento: null > 10/04/2025',
    expect.stringMatching(/^Emissão de extrato: Extrato .* Total: null > R\$ 978,00$/),
    'Emissão de guia: Guia nº 00000001 | Valor: null > R$ 122,25 | Vencimento: null > 10/04/2025',
  ]);
  expect(await trail(await town.as('admin', ['auditoria.ler', 'autoria.ler']))).toEqual([]);
});

test("a town's whole audit trail can be read, with no id left in it", async () => {
  const town = await soldHouse();
  await town.pagar((await town.carne('casa'))[1]);
  const [{ id: pagamentoId }] = (await town.query('{ pagamentos { nodes { id } } }')).pagamentos.nodes;
  await town.mutate('estornarPagamento', { pagamentoId, motivo: 'Cheque' });
  await town.mutate('suspenderDebitos', {
    debitoIds: [(await town.debitos('casa'))[0].id],
    causa: 'DEPOSITO',
    processo: '1',
  });
  const trail = await town.query(
    `{ atos(first: 20) { nodes { descricao alteracoes(first: 60) { nodes { ${ENTRY} } } } } }`,
  );
  expect(JSON.stringify(trail)).toContain('IPTU 2025, parcela 1 de 8');
  expect(JSON.stringify(trail)).not.toMatch(/[0-9a-f]{8}-|Registro [0-9a-f]{6}/);
});
