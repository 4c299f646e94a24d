import fc from 'fast-check';
import iconv from 'iconv-lite';
import { escreverCsv } from './index.js';
import { juntar, ler } from './planilha.fixture.js';

const LIMPO = 'inscricao;nome;area\nA1;João D’Ávila;1234,56\nA2;Conceição;80\n';
const ESPERADO = [
  { inscricao: 'A1', nome: 'João D’Ávila', area: '1234.56' },
  { inscricao: 'A2', nome: 'Conceição', area: '80' },
];
const [primeiraParte, segundaParte] = LIMPO.split(/(?=A2)/);

test.each([
  ['nothing odd', LIMPO],
  ['a BOM and CRLF', `\ufeff${LIMPO.replaceAll('\n', '\r\n')}`],
  ['CR', LIMPO.replaceAll('\n', '\r')],
  ['Windows-1252', iconv.encode(LIMPO, 'windows-1252')],
  ['two encodings', Buffer.concat([Buffer.from(primeiraParte), iconv.encode(segundaParte, 'windows-1252')])],
  ['UTF-16 and tabs', iconv.encode(LIMPO.replaceAll(';', '\t'), 'utf-16le', { addBOM: true })],
  ['big-endian UTF-16 and no mark', iconv.encode(LIMPO, 'utf-16be')],
  ['decomposed accents', LIMPO.normalize('NFD')],
  ['commas and decimal points', LIMPO.replace(',', '.').replaceAll(';', ',')],
  ['commas and quoted decimal commas', LIMPO.replace('1234,56', '"1.234,56"').replaceAll(';', ',')],
  ['every cell quoted and spaced', LIMPO.replace(/[^;\n]+/g, ' "$&" ')],
  ['a title that names a field', `sep=;\n"Cadastro, 2027\nZona;1\n\n${LIMPO}`],
  ['labels as headers', LIMPO.replace(/.*/, 'INSCRIÇÃO ;proprietario;Área Terreno (m²)')],
  ['empty rows and a DOS end mark', `${LIMPO.replaceAll('\n', '\n;;\n \n')}\x1a`],
  ['a separator after every line', LIMPO.replaceAll('\n', ';\n')],
  ['a separator after the rows only', LIMPO.replace(/\d$/gm, '$&;')],
  ['the header repeated', `${primeiraParte}\ufeffinscricao;nome;area\n${segundaParte}`],
  ['no-break and zero-width spaces', LIMPO.replace(' ', '\u00a0').replace('A2', 'A2\u200b')],
  ['a line break in a cell', LIMPO.replace('João D’Ávila', '"João\r\nD’Ávila"')],
])('a file with %s gives the same rows', async (_, conteudo) => {
  const { valores, linhas, totalDeLinhas } = await ler(conteudo);
  expect(valores).toEqual(ESPERADO);
  expect(linhas.flatMap(({ problemas }) => problemas)).toEqual([]);
  expect(totalDeLinhas).toBe(2);
});

test('rows are numbered as an editor shows them, and what was skipped is reported', async () => {
  const { linhas, avisos } = await ler('Cadastro\n\ninscricao;nome;obs\nA1;"a\nb";\n\nA2;c;\n');
  expect(linhas.map(({ numero }) => numero)).toEqual([4, 7]);
  expect(avisos).toEqual([expect.stringContaining('linha 3'), expect.stringContaining('"obs"')]);
});

test.each(['utf-8', 'utf-16le'])('a large %s file loses nothing where its chunks meet', async (codificacao) => {
  const registros = Array.from({ length: 20_000 }, (_, i) => `A${i};"ção\r\n${i}"\r\n`);
  const { linhas } = await ler(iconv.encode(`inscricao;nome\r\n${registros.join('')}`, codificacao));
  expect(linhas.map(({ numero, valores }) => `${numero} ${valores.nome}`)).toEqual(
    registros.map((_, i) => `${2 + 2 * i} ção ${i}`),
  );
});

test.each([
  ['a cell too many', 'B;Ana;Maria;10', /4 células, e o cabeçalho, 3/],
  ['a cell too many and the last one empty', 'B;Ana;10;', /4 células/],
  ['a cell too few', 'B;10', /2 células/],
  ['a quote that never closes', 'B;"Ana;10', /aspas/],
  ['text after the closing quote', 'B;"Ana" Maria;10', /aspas/],
])('a row with %s is rejected alone', async (_, ruim, causa) => {
  const { linhas, valores } = await ler(`inscricao;nome;area\nA;Rui;1\n${ruim}\nC;Eva;2\nD;"Ivo";3\n`);
  expect(linhas[1]).toMatchObject({ numero: 3, problemas: [{ mensagem: expect.stringMatching(causa) }] });
  expect(valores.map(({ inscricao }) => inscricao)).toEqual(['A', undefined, 'C', 'D']);
});

test.each(['Conceição', 'CONCEIÇÃO', 'José', 'nº 5'])(
  '%s encoded twice gives one warning for the file',
  async (nome) => {
    const trocado = iconv.decode(Buffer.from(nome), 'windows-1252');
    const { avisos } = await ler(`inscricao;nome\nA;Rui\nB;${trocado}\nC;${trocado}\n`);
    expect(avisos).toEqual([expect.stringContaining(`acentos corrompidos, como em "${trocado}", na linha 3`)]);
  },
);

test('a real Ã or Â is not taken for a garbled accent', async () => {
  expect((await ler('inscricao;nome\nA;SÃO JOÃO\nB;“IRMÃ” ÂNGELA\nC;MARACANÃ–SUL\n')).avisos).toEqual([]);
});

test('two stray quotes do not swallow the rows between them', async () => {
  const { valores } = await ler('inscricao;nome;area\nA;"Rui;1\nB;Eva;2\nC;Tubo 5";3\n');
  expect(valores.map(({ nome }) => nome)).toEqual([undefined, 'Eva', 'Tubo 5"']);
});

test('a value under no header rejects its row, which may have slipped sideways', async () => {
  const { linhas } = await ler('inscricao;nome;\nA;Rui;\nB;Ana;Maria\n');
  expect(linhas.map(({ problemas }) => problemas.length)).toEqual([0, 1]);
});

test.each([
  ['is empty', '\n', /vazio/],
  ['has no header', 'A1;Rui\n', /cabeçalho não foi encontrado/],
  ['lacks a required column', 'nome;area\nRui;1\n', /Falta a coluna obrigatória "inscricao"/],
  ['has a column twice', 'inscricao;area;Área do terreno\n', /repete uma coluna: "area" \(2ª\) e "Área do terreno"/],
  ['is an old .xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
  ['is a web page named .xls', '<html><table></table></html>', /HTML/],
  ['is binary', Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), /não é uma planilha/],
  ['has an endless line', 'a'.repeat(1_100_000), /um milhão/],
])('a file that %s is refused whole', async (_, conteudo, causa) => {
  await expect(ler(conteudo)).rejects.toMatchObject({
    codigo: 'ARQUIVO_INVALIDO',
    message: expect.stringMatching(causa),
  });
});

test('the writer keeps formulas as text and negative numbers as numbers', async () => {
  const linhas = [
    ['=1+1', '-12,50'],
    ['@a', '-1+2'],
    ['a;"b"', '007'],
  ];
  expect(await juntar(escreverCsv(['+x', 'y'], linhas))).toBe(`'+x;y\n'=1+1;-12,50\n'@a;'-1+2\n"a;""b""";007\n`);
});

test('the reader gives back whatever text the writer was given', async () => {
  const texto = fc.string({ unit: fc.constantFrom(...`a1é=+-@'";,`), maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.array(texto, { maxLength: 30 }), async (textos) => {
      const escritas = textos.map((nome) => ['A', nome]);
      const { linhas } = await ler(await juntar(escreverCsv(['inscricao', 'nome'], escritas, { bom: true })));
      expect(linhas.map(({ celulas }) => celulas)).toEqual(escritas);
    }),
  );
});
