import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import writeXlsxFile from 'write-excel-file/node';
import { examinarPlanilha, lerMapa, sugerirMapa } from './index.js';
import { CAMPOS, ler } from './planilha.fixture.js';

async function examinar(conteudo, json = undefined) {
  const pasta = await mkdtemp(join(tmpdir(), 'erario-exame-'));
  try {
    await writeFile(join(pasta, 'arquivo'), conteudo);
    const mapa = json && lerMapa(json);
    const exame = await examinarPlanilha(join(pasta, 'arquivo'), CAMPOS, mapa);
    return { ...exame, ...sugerirMapa(exame, CAMPOS, mapa), nomes: exame.colunas.map(({ nome }) => nome) };
  } finally {
    await rm(pasta, { recursive: true });
  }
}

const ESTRANHO = 'COD;TAM;VAL;TP\n1;10,5;1,25;Casa\n2;20,5;2,25;Loja\n3;20,5;3,25;CASA\n4;7,5;4,25;';

test.each([
  ['as it is', ESTRANHO],
  ['with tabs', ESTRANHO.replaceAll(';', '\t')],
  ['under a title that names a field', `Zona;;;\nEmitido em 01/02/2025, às 10h, por Ana;;;\n;;;\n${ESTRANHO}`],
  ['in UTF-16', Buffer.from(`\ufeff${ESTRANHO}`, 'utf16le')],
])('a header with no known name is found by its shape: %s', async (_, conteudo) => {
  expect(await examinar(conteudo)).toMatchObject({
    nomes: ['COD', 'TAM', 'VAL', 'TP'],
    linhas: 4,
    mapa: { campos: {} },
  });
});

test('a column lists its values, the commonest first, whatever their case', async () => {
  expect((await examinar(ESTRANHO)).colunas[3]).toEqual({
    nome: 'TP',
    exemplos: ['Casa', 'Loja'],
    valores: [
      { texto: 'Casa', linhas: 2 },
      { texto: 'Loja', linhas: 1 },
      { texto: '', linhas: 1 },
    ],
  });
});

test('a column of many values gives only examples', async () => {
  const linhas = Array.from({ length: 100 }, (_, n) => `${n};1`);
  const [inscricao, zona] = (await examinar(['inscricao;zona', ...linhas].join('\n'))).colunas;
  expect([inscricao.exemplos, inscricao.valores, zona.valores]).toEqual([
    ['0', '1', '2'],
    null,
    [{ texto: '1', linhas: 100 }],
  ]);
});

test.each([
  ['1;10,5;Casa\n2;20,5;Loja', 'não tem um cabeçalho'],
  ['inscricao;zona\n', 'só tem o cabeçalho'],
])('%j is refused', async (conteudo, causa) => {
  await expect(examinar(conteudo)).rejects.toThrow(causa);
});

test('a column that only resembles a field is a guess, and none is guessed twice', async () => {
  const { mapa, palpites } = await examinar('INSC.;Zona;Valor do terreno;Área terr. corrigida;Tipo de uso\n1;2;3;4;x');
  expect(mapa.campos).toEqual({
    inscricao: { coluna: 'INSC.' },
    zona: { coluna: 'Zona' },
    area: { coluna: 'Área terr. corrigida' },
    uso: { coluna: 'Tipo de uso' },
  });
  expect(palpites.sort()).toEqual(['area', 'inscricao', 'uso']);
});

test("a given map takes the file's spelling, and loses the columns that the file lacks", async () => {
  const campos = {
    inscricao: { derivar: ['cod', 'tam'] },
    uso: { coluna: ['uso_antigo', 'tp'], valores: { LOJA: 'Não residencial' }, outros: 'Residencial' },
    murado: { constante: 'Sim' },
    zona: { coluna: 'setor' },
  };
  expect((await examinar(ESTRANHO, { campos })).mapa.campos).toEqual({
    inscricao: { derivar: ['COD', 'TAM'] },
    uso: { coluna: 'TP', valores: { Loja: 'nao_residencial' }, outros: 'residencial' },
    murado: { constante: 'true' },
  });
});

test('a workbook gives its sheets, and the one asked for', async () => {
  const aba = (sheet, ...linhas) => ({ sheet, data: linhas.map((linha) => linha.map((value) => ({ value }))) });
  const livro = await writeXlsxFile([
    aba('Notas', ['Quem', 'Quando'], ['Ana', 'ontem']),
    aba('Dados', ['COD', 'TAM', 'TP'], ['a', 'b', 'c']),
  ]).toBuffer();
  expect(await examinar(livro)).toMatchObject({
    abas: ['Notas', 'Dados'],
    nomes: ['COD', 'TAM', 'TP'],
    mapa: { aba: 'Dados' },
  });
  expect(await examinar(livro, { aba: 'Notas' })).toMatchObject({ nomes: ['Quem', 'Quando'], mapa: { aba: 'Notas' } });
});

test('a map may leave out a column that has the name of a field, unless the field is required', async () => {
  const conteudo = 'inscricao;zona\n1;2';
  expect((await ler(conteudo, { campos: { zona: { ignorar: true } } })).valores).toEqual([{ inscricao: '1' }]);
  await expect(ler(conteudo, { campos: { inscricao: { ignorar: true } } })).rejects.toThrow('não pode ser ignorado');
});
