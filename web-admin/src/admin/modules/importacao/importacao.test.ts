import writeXlsxFile from 'write-excel-file/node';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, HEADER } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const aba = (sheet, ...linhas) => ({ sheet, data: linhas.map((linha) => linha.map((value) => ({ value }))) });

test('a workbook with no inscrição is mapped once, and the map is saved, loaded and remembered', async () => {
  const livro = await writeXlsxFile([
    aba('Leia-me', ['Quem', 'Quando'], ['Ana', 'ontem']),
    aba(
      'Lotes',
      ['Quadra', 'Lt', 'Rua', 'Zona', 'Área do lote', 'Edificação', 'Frente', 'Bairro'],
      [1, 2, 'Rua A', '01', 250.5, null, 10, 'x'],
    ),
  ]).toBuffer();
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/importacao', { as: await town.as('fiscal') });
  await tab.attach('Escolha a planilha', 'lotes.xlsx', livro);
  expect(await tab.value('Aba')).toBe('Lotes');
  await tab.choose('Origem de Inscrição', 'Código gerado de colunas');
  await tab.choose('Colunas que geram', 'Quadra');
  await tab.click('Lt');
  await tab.press('Escape');
  await tab.choose('Origem de Bairro', 'Não importar');
  await tab.choose('Origem de Testada', 'Frente');
  await tab.choose('Origem de Situação', 'O mesmo valor');
  await tab.choose('Valor de Situação', 'esquina');
  await tab.click('Ajustar', { row: 'Zona fiscal' });
  await tab.fill({ 'Zona fiscal: 01': '1' });
  await tab.choose('Origem de Área construída', 'Edificação');
  await tab.click('Ajustar', { row: 'Área construída' });
  await tab.fill({ 'Área construída: Célula vazia': 'nada' });
  await tab.click('Conferir sem importar');
  await tab.see('Área construída: "nada" não é um número');
  await tab.fill({ 'Área construída: Célula vazia': '0' });
  await tab.check('importacao-ajustes');
  const mapa = await tab.saved('Salvar o mapa');
  await tab.click('Conferir sem importar');
  await tab.click('Importar 1 imóvel');
  await tab.see('Importação concluída');
  const { imoveis } = await town.query(
    '{ imoveis { nodes { zona bairro areaTerreno areaConstruida situacao campos { nome valor } } } }',
  );
  expect(imoveis.nodes).toEqual([
    {
      zona: '1',
      bairro: null,
      areaTerreno: '250.5',
      areaConstruida: '0',
      situacao: 'ESQUINA',
      campos: [{ nome: 'testada', valor: '10' }],
    },
  ]);

  await tab.click('Enviar outro arquivo');
  await tab.see('Importações anteriores');
  await tab.attach('Escolha a planilha', 'de novo.xlsx', livro);
  await tab.see('as escolhas daquela vez foram repetidas');
  await tab.click('Conferir sem importar');
  await tab.see('Já estavam iguais 1', 'Não há o que importar');

  const vizinha = await erario.town();
  const outra = await browser.open(vizinha, 'admin/importacao', { as: vizinha });
  await outra.attach('Escolha a planilha', 'lotes.xlsx', livro);
  await outra.see('Diga de onde vem');
  await outra.page.$eval('input[type=file]', (input) => (input.style.display = ''));
  await outra.attach('Arquivo do mapa', 'mapa.json', mapa);
  await outra.see('O mapa mapa.json foi aplicado');
  await outra.click('Conferir sem importar');
  await outra.see('Imóveis novos 1', 'Linhas rejeitadas 0');
});

test('the template, once filled in, needs no choice; what is no spreadsheet is refused', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/importacao', { as: town });
  const modelo = await tab.saved('Baixar um modelo');
  await tab.attach('Escolha a planilha', 'carta.pdf', '%PDF-1.7');
  await tab.see('O arquivo não é uma planilha');
  await tab.check('importacao-recusada');

  const { camposDaImportacao } = await town.query('{ camposDaImportacao { nome } }');
  const linha = camposDaImportacao.map(({ nome }) => CASA.split(';')[HEADER.split(';').indexOf(nome)] ?? '');
  await tab.click('Escolher outro arquivo');
  await tab.attach('Escolha a planilha', 'modelo.csv', modelo + linha.join(';'));
  await tab.click('Conferir sem importar');
  await tab.see('Imóveis novos 1', 'Linhas rejeitadas 0');
});

test('a rejected row names its field as the form does', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/importacao?arquivo=x&tarefa=y', { as: town });
  const linhas = [
    'inscricao;logradouro;zona;area_terreno;fracao_ideal;area_construida;situacao',
    'a;Rua A;1;300;2;0;meio',
    'b;Rua A;1;300;1;80;meio',
  ];
  await tab.attach('Escolha a planilha', 'rol.csv', linhas.join('\r\n'));
  await tab.click('Conferir sem importar');
  await tab.see('Linha 2 Fração ideal', 'Linha 3 Ano de construção');
  expect(await tab.text('main')).not.toMatch(/fracao_ideal|ano_construcao/);
});

test('an import that failed leads back to its columns, and is redone by a real import alone', async () => {
  const town = await erario.town();
  const { id } = await town.importarArquivo('Código;Rua\n1;Rua A');
  const tab = await browser.open(town, `admin/importacao?tarefa=${id}`, { as: town });
  await tab.see('Faltam as colunas obrigatórias');
  await tab.click('Rever as colunas');
  await tab.see('Diga de onde vem cada campo');

  await town.importarArquivo(`${HEADER}\n${CASA}`, { simular: true });
  expect((await town.query(`{ tarefa(id: "${id}") { refeita } }`)).tarefa.refeita).toBe(false);
  await town.importar(CASA);
  await tab.go(`admin/tarefas/${id}`);
  await tab.see('outra tarefa já fez este trabalho');
});
