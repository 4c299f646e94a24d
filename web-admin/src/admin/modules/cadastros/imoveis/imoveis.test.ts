import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { flatLaw } from '../../../../../../test/flat-law.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('the list filters by kind and exports what it shows', async () => {
  const town = await erario.town();
  await town.importar(CASA, LOTE, NESGA.replace('Beco do Sol', '<b>Beco</b>'));
  const tab = await browser.open(town, 'admin/imoveis', { as: town });
  await tab.see('Maria da Conceição', '<b>Beco</b>', '1 a 3 de 3');
  await tab.check('imoveis');
  await tab.choose('Mostrar', 'Sem titular');
  await tab.see('1 a 1 de 1');
  expect((await tab.saved('Exportar')).split('\r\n')[1]).toBe(
    'nesga;<b>Beco</b>, s/n - Centro;Desconhecido;1;10;0;Terreno vago',
  );
});

const CAMPOS = [
  { nome: 'testada', rotulo: 'Testada (m)', tipo: 'decimal', minimo: '1', obrigatorio: true },
  { nome: 'pavimentos', rotulo: 'Pavimentos', tipo: 'inteiro', minimo: '0' },
  { nome: 'topografia', rotulo: 'Topografia', tipo: 'opcao', opcoes: ['plano', 'em_aclive'] },
  { nome: 'murado', rotulo: 'Murado', tipo: 'booleano' },
  { nome: 'habite_se', rotulo: 'Habite-se', tipo: 'data' },
  { nome: 'matricula', rotulo: 'Matrícula', tipo: 'texto' },
];

test("a property is registered with its plugin's fields, and given an owner who is registered on the spot", async () => {
  erario.app.plugins.add({ ...flatLaw, legislacao: { ...flatLaw.legislacao, camposDoImovel: CAMPOS } });
  const town = await erario.town({ plugins: [flatLaw.nome] });
  const tab = await browser.open(town, 'admin/imoveis/novo', { as: await town.as('fiscal') });
  await tab.fill({ Inscrição: '01.002', Logradouro: 'Rua A', 'Zona fiscal': '1', 'Área do terreno': '1.250,5' });
  await tab.fill({ 'Área construída': '80', Ano: '2031', Testada: '0,5', 'Habite-se': '01022020' });
  await tab.click('Cadastrar imóvel');
  await tab.see('Digite um ano de 1500 a 2026', 'O mínimo é 1', 'Preencha este campo');
  await tab.check('imovel-novo-erros');

  await tab.fill({ Ano: '2019', Testada: '12,5' });
  const escolhas = {
    Uso: 'Residencial',
    Padrão: 'Médio',
    Conservação: 'Bom',
    Topografia: 'Em aclive',
    Murado: 'Não informado',
  };
  for (const [campo, opcao] of Object.entries(escolhas)) await tab.choose(campo, opcao);
  await tab.click('Cadastrar imóvel');
  await tab.see('O cadastro não diz de quem é este imóvel');

  await tab.fill({ 'Titular 1': 'João Batista' });
  await tab.click('Cadastrar novo contribuinte');
  await tab.fill({ 'CPF ou CNPJ': JOAO });
  await tab.check('titular-novo');
  await tab.press('Enter');
  await tab.seeNo('Cadastrar e escolher');
  await tab.click('Salvar titulares');
  await tab.see('Titulares registrados');
  const { campos, ...imovel } = await town.imovel(
    '01.002',
    'areaTerreno campos { nome valor } titulares { inicio contribuinte { nome } }',
  );
  expect(imovel).toEqual({
    areaTerreno: '1250.5',
    titulares: [{ inicio: null, contribuinte: { nome: 'João Batista' } }],
  });
  expect(Object.fromEntries(campos.map(({ nome, valor }) => [nome, valor]))).toEqual({
    testada: '12.5',
    topografia: 'em_aclive',
    habite_se: '2020-02-01',
  });
});

test("a demolition clears the building's data, and leaves a colleague's change alone", async () => {
  const town = await erario.town();
  await town.importar(CASA);
  const { id } = await town.imovel('casa');
  const tab = await browser.open(town, `admin/imoveis/${id}/editar`, { as: town });
  await tab.check('imovel-editar');
  await tab.fill({ 'Área construída': '0', Motivo: 'Demolição' });
  await town.mutate('salvarImovel', { id, bairro: 'Aldeia', campos: [{ nome: 'testada', valor: '9' }] });
  await tab.press('Enter');
  await tab.see('Imóvel alterado');
  expect(await town.imovel('casa', 'areaConstruida uso bairro campos { valor }')).toEqual({
    areaConstruida: '0',
    uso: null,
    bairro: 'Aldeia',
    campos: [{ valor: '9' }],
  });
});

test('a transfer warns of the open debts, and its buyer is picked from the keyboard', async () => {
  const town = await erario.assessed(CASA);
  await town.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: '<i>João</i> Batista' });
  const tab = await browser.open(town, `admin/imoveis/${(await town.imovel('casa')).id}/titulares`, { as: town });
  await tab.see('O imóvel tem 8 débitos em aberto');
  await tab.fill({ Documento: 'Matrícula 123', 'Data da transferência': '10012025', 'Titular 1': 'ninguém' });
  await tab.see('Ninguém com esse nome');
  await tab.click('Transferir imóvel');
  await tab.see('Escolha alguém da lista');
  await tab.fill({ 'Titular 1': 'batista' });
  await tab.see('<i>João</i> Batista (111.444.777-35)');
  await tab.check('titulares');
  await tab.press('ArrowDown', 'Enter', 'Enter');
  await tab.see('Imóvel transferido');
  expect((await town.imovel('casa', 'titularidades { fim contribuinte { cpfCnpj } }')).titularidades).toEqual([
    { fim: '2025-01-09', contribuinte: { cpfCnpj: MARIA } },
    { fim: null, contribuinte: { cpfCnpj: JOAO } },
  ]);
});
