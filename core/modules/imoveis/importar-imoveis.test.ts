import iconv from 'iconv-lite';
import writeExcelFile from 'write-excel-file/node';
import { useInstallation } from '../../../test/installation.js';
import { CASA, HEADER, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';

const erario = useInstallation();

const contar = async (cidade) =>
  Object.values(await cidade.query('{ imoveis { totalCount } contribuintes { totalCount } }')).map(
    ({ totalCount }) => totalCount,
  );

test('a dry run reports what the import then does, and importing again changes nothing', async () => {
  const cidade = await erario.town();
  const arquivo = [HEADER, CASA, LOTE, NESGA].join('\n');
  const ensaio = await cidade.importarArquivo(arquivo, { simular: true });
  expect(await contar(cidade)).toEqual([0, 0]);
  expect((await cidade.importarArquivo(arquivo)).importacao).toEqual(ensaio.importacao);
  expect(await contar(cidade)).toEqual([3, 1]);

  const historico = () => cidade.imovel('casa', 'historico { totalCount }');
  const antes = await historico();
  expect((await cidade.importarArquivo(arquivo)).importacao).toMatchObject({ importados: 3, inalterados: 3 });
  expect(await historico()).toEqual(antes);
});

test('a bad row is rejected into a file that can be mended and sent again, and the rest goes in', async () => {
  const cidade = await erario.town();
  const { importacao, ocorrencias, arquivos } = await cidade.importar(
    CASA,
    LOTE.replace(';100;', ';12,5,0;'),
    NESGA,
    NESGA,
  );
  expect(importacao).toMatchObject({ lidos: 4, importados: 2, rejeitados: 2 });
  expect(ocorrencias).toMatchObject([
    { referencia: 'Linha 3', campo: 'area_terreno', mensagem: expect.stringContaining('"12,5,0" não é um número') },
    { referencia: 'Linha 5', campo: 'inscricao', mensagem: expect.stringContaining('já veio na linha 4') },
  ]);
  const corrigido = String(await cidade.download(arquivos['rejeitados.csv']))
    .replace(';12,5,0;', ';12,5;')
    .replace(';nesga;', ';nesga2;');
  expect((await cidade.importarArquivo(corrigido)).importacao).toMatchObject({ criados: 2, rejeitados: 0 });
  expect(await cidade.imovel('lote', 'areaTerreno')).toEqual({ areaTerreno: '12.5' });
});

test('a file with no usable header is refused whole', async () => {
  const cidade = await erario.town();
  const semZona = [HEADER, CASA].join('\n').replace(';zona;', ';setor;');
  expect(await cidade.importarArquivo(semZona)).toMatchObject({
    estado: 'FALHOU',
    erro: expect.stringContaining('zona'),
  });
});

test('a roll that names another owner is a sale, from that day', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  expect(
    (await cidade.importar(CASA.replace(`${MARIA};Maria da Conceição`, `${JOAO};João`))).importacao.alterados,
  ).toBe(1);
  expect((await cidade.imovel('casa', 'titularidades { inicio fim }')).titularidades).toEqual([
    { inicio: null, fim: '2025-01-14' },
    { inicio: '2025-01-15', fim: null },
  ]);
});

test('a zero or a dash in the fields of a building is empty, which only a vacant lot may leave them', async () => {
  const cidade = await erario.town();
  const { importacao, ocorrencias } = await cidade.importar(
    LOTE.replace(';0;;;;;', ';0,00;0;-;--;0;'),
    CASA.replace(';1950;', ';0;'),
  );
  expect(importacao).toMatchObject({ criados: 1, rejeitados: 1 });
  expect(await cidade.imovel('lote', 'anoConstrucao uso padrao conservacao')).toEqual({
    anoConstrucao: null,
    uso: null,
    padrao: null,
    conservacao: null,
  });
  expect(ocorrencias).toMatchObject([
    { referencia: 'Linha 3', campo: 'ano_construcao', mensagem: expect.stringContaining('tem área construída') },
  ]);
});

test("a building's year is at most the next one, in a roll and in the API", async () => {
  const cidade = await erario.town();
  const { ocorrencias } = await cidade.importar(CASA.replace('1950', '2027'), CASA.replace('1950', '2026'));
  expect(ocorrencias).toMatchObject([
    { tipo: 'ERRO', referencia: 'Linha 2', campo: 'ano_construcao', mensagem: expect.stringContaining('até 2026') },
  ]);
  const { id } = await cidade.imovel('casa');
  await expect(cidade.mutate('salvarImovel', { id, anoConstrucao: 2077 })).rejects.toThrow('até 2026');
});

describe('an inscrição that differs from another by punctuation alone', () => {
  const lotes = (...inscricoes) => inscricoes.map((inscricao) => NESGA.replace('nesga', inscricao));

  test('is rejected, naming the other, when it is the same one with no marks or other marks', async () => {
    const cidade = await erario.town();
    await cidade.importar(...lotes('01.002.0003', '020010001'));
    const { importacao, ocorrencias } = await cidade.importar(...lotes('010020003', '01-002/0003', '02.001.0001'));
    expect(importacao).toMatchObject({ criados: 0, rejeitados: 3 });
    expect(ocorrencias.map(({ mensagem }) => /só difere de (\S+)/.exec(mensagem)[1])).toEqual([
      '01.002.0003',
      '01.002.0003',
      '020010001',
    ]);
  });

  test('is another property, with a warning the first time, when its marks fall elsewhere', async () => {
    const cidade = await erario.town();
    expect(await cidade.importar(...lotes('1.1.11', '1.11.1'))).toMatchObject({
      importacao: { criados: 2 },
      ocorrencias: [{ tipo: 'AVISO', referencia: 'Linha 3', mensagem: expect.stringContaining('com 1.1.11') }],
    });
    expect((await cidade.importar(...lotes('1.1.11', '1.11.1'))).ocorrencias).toEqual([]);
  });

  test('is caught by a dry run, however far apart the two are in the file', async () => {
    const cidade = await erario.town();
    const outras = Array.from({ length: 2000 }, (_, n) => `x${n}`);
    const arquivo = [HEADER, ...lotes('01.002.0003', ...outras, '010020003')].join('\n');
    expect((await cidade.importarArquivo(arquivo, { simular: true })).ocorrencias).toMatchObject([
      { tipo: 'ERRO', referencia: 'Linha 2003', campo: 'inscricao' },
    ]);
  });
});

describe('the roll gives the same register when saved', () => {
  const limpo = [
    HEADER,
    CASA.replace(';200;120;', ';1200,5;120,25;'),
    LOTE.replace(MARIA, '07439150031').replace('Maria', 'Ângela'),
  ].join('\n');
  const celulas = limpo.split('\n').map((linha) => linha.split(';'));
  const comPonto = (celula) => celula.replace(/^(\d+),(\d+)$/, '$1.$2');
  const comoNumero = (celula) => (/^[\d,]+$/.test(celula) ? Number(comPonto(celula)) : celula || null);

  test.each([
    ['with a byte-order mark and CRLF', () => `\ufeff${limpo.replaceAll('\n', '\r\n')}\r\n`],
    ['in Windows-1252', () => iconv.encode(limpo, 'windows-1252')],
    ['as Unicode text, with tabs', () => iconv.encode(limpo.replaceAll(';', '\t'), 'utf-16', { addBOM: true })],
    ['with commas and decimal points', () => celulas.map((linha) => linha.map(comPonto).join(',')).join('\n')],
    [
      'with thousands marks, a title and empty rows',
      () => `Cadastro de 2025\n\n${limpo.replace('1200,5', '1.200,50').replaceAll('\n', '\n;;;\n')}`,
    ],
    [
      'with headers for people',
      () => limpo.replace('inscricao', 'Inscrição').replace('area_terreno', 'ÁREA DO TERRENO'),
    ],
    ['with a CPF that lost its zero', () => limpo.replace('07439150031', '7439150031')],
    ['as an XLSX of numbers', () => writeExcelFile(celulas.map((linha) => linha.map(comoNumero))).toBuffer()],
  ])('%s', async (_, salvar) => {
    const cidade = await erario.town();
    await cidade.importarArquivo(await salvar());
    expect((await cidade.importarArquivo(limpo)).importacao).toMatchObject({ inalterados: 2 });
    expect((await cidade.contribuinte('07439150031', 'nome')).nome).toBe('Ângela da Conceição');
  });
});
