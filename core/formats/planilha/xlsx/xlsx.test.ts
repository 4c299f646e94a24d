import { strToU8, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { ler } from '../planilha.fixture.js';

const relacoes = (alvos) =>
  `<Relationships>${alvos.map(([tipo, alvo], i) => `<Relationship Id="r${i}" Type="x/${tipo}" Target="${alvo}"/>`).join('')}</Relationships>`;

/** A workbook written by hand, to hold what libraries do not write. */
function pasta(linhas, { textos = '', propriedades = '' } = {}) {
  const partes = {
    '_rels/.rels': relacoes([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relacoes([
      ['worksheet', '/xl/a.xml'],
      ['sharedStrings', 't.xml'],
      ['styles', 'e.xml'],
    ]),
    'xl/workbook.xml': `<workbook><workbookPr ${propriedades}/><sheet name="Dados" r:id="r0"/></workbook>`,
    'xl/a.xml': `<x:worksheet><x:sheetData>${linhas}</x:sheetData></x:worksheet>`,
    'xl/t.xml': `<sst>${textos}</sst>`,
    'xl/e.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  return zipSync(Object.fromEntries(Object.entries(partes).map(([nome, xml]) => [nome, strToU8(xml)])));
}
const texto = (valor) => `<x:c t="inlineStr"><x:is><x:t>${valor}</x:t></x:is></x:c>`;
const linha = (...celulas) => `<x:row>${celulas.join('')}</x:row>`;

test('typed cells give the values that the spreadsheet shows', async () => {
  const bytes = await writeXlsxFile([
    ['Cadastro de 2027'],
    [],
    ['Inscrição', 'zona', 'cpf_cnpj', 'cep', 'area', 'fracao', 'vistoria', 'murado', 'nome'],
    [
      { value: 10000007, format: '00\\.000\\.0000' },
      { value: 2, format: '0.00' },
      1234567890,
      1310100,
      0.1 + 0.2,
      0.00000012,
      { value: new Date('2026-02-01'), format: 'dd/mm/yyyy' },
      true,
      'Pão & <Cia>',
    ],
    ['B'],
  ]).toBuffer();
  const { linhas } = await ler(bytes);
  expect(linhas).toMatchObject([
    { numero: 4, problemas: [] },
    { numero: 5, problemas: [] },
  ]);
  expect(linhas[0].valores).toEqual({
    inscricao: '01.000.0007',
    zona: '2',
    cpf_cnpj: '01234567890',
    cep: '01310100',
    area: '0.3',
    fracao: '0.00000012',
    vistoria: '2026-02-01',
    murado: 'true',
    nome: 'Pão & <Cia>',
  });
});

test('a numeric cell is never in doubt, and settles nothing for a text beside it', async () => {
  const bytes = await writeXlsxFile([
    ['inscricao', 'area'],
    ['A', 1.234],
    ['B', 12.5],
    ['C', '1.234'],
  ]).toBuffer();
  const areas = async (area) => (await ler(bytes, { campos: { area } })).valores.map((valor) => valor.area);
  expect(await areas({})).toEqual(['1.234', '12.5', undefined]);
  expect(await areas({ decimal: '.' })).toEqual(['1.234', '12.5', '1.234']);
  expect(await areas({ decimal: ',' })).toEqual(['1.234', '12.5', '1234']);
});

test('a row derives the same inscrição from XLSX as from CSV', async () => {
  const mapa = { campos: { inscricao: { derivar: 'linha' } } };
  const quando = { value: new Date('2023-06-08T09:50:44Z'), format: 'dd/mm/yyyy hh:mm' };
  const bytes = await writeXlsxFile([
    ['area', 'valor', 'quando'],
    [164, 1.234, quando],
  ]).toBuffer();
  const { valores } = await ler('area;valor;quando\n164,0;1.2340;2023-06-08 09:50:44', mapa);
  expect((await ler(bytes, mapa)).valores).toEqual(valores);
});

test('the sheet read is the one that the map names, else the one with the header', async () => {
  const bytes = await writeXlsxFile([
    { sheet: 'Leia-me', data: [['Instruções']] },
    { sheet: 'Atual', data: [['inscricao'], ['A']] },
    { sheet: 'Prévia', data: [['inscricao'], ['B']] },
  ]).toBuffer();
  expect(await ler(bytes)).toMatchObject({
    valores: [{ inscricao: 'A' }],
    avisos: [expect.stringContaining('"Atual"')],
  });
  expect((await ler(bytes, { aba: 'PREVIA' })).valores).toEqual([{ inscricao: 'B' }]);
  await expect(ler(bytes, { aba: 'Outra' })).rejects.toThrow(/só tem "Leia-me", "Atual", "Prévia"/);
});

test('rich text, results of formulas and dates counted from 1904 are read', async () => {
  const bytes = pasta(
    linha(...['inscricao', 'area', 'vistoria'].map(texto)) +
      linha('<c t="s"><v>0</v></c>', '<c><f>1+1</f><v>2</v></c>', '<c s="1"><v>366</v></c>'),
    { textos: '<si><r><t>A_x000D_</t></r><r><t>1</t></r><rPh><t>um</t></rPh></si>', propriedades: 'date1904="1"' },
  );
  expect((await ler(bytes)).valores).toEqual([{ inscricao: 'A 1', area: '2', vistoria: '1905-01-01' }]);
});

test.each([
  ['a number that lost digits', '<c><v>12345678901234567</v></c>', /notação científica/],
  ['an error', '<c t="e"><v>#REF!</v></c>', /erro da planilha/],
  ['a formula never computed', '<c><f>A1</f></c>', /erro da planilha/],
])('%s rejects its row', async (_, celula, causa) => {
  const { linhas } = await ler(pasta(linha(texto('inscricao')) + linha(celula)));
  expect(linhas[0].problemas).toEqual([{ coluna: 'inscricao', mensagem: expect.stringMatching(causa) }]);
});

test.each([
  ['cut short', () => pasta('').subarray(0, 200), /danificado/],
  ['of broken XML', () => pasta('<row>'), /danificado/],
  ['that is another kind of zip', () => zipSync({ mimetype: strToU8('ods') }), /não é um XLSX/],
  ['that expands a thousandfold', () => pasta('<row/>'.repeat(2_000_000)), /grande demais/],
  [
    'that repeats one long text',
    () => pasta(linha('<c t="s"><v>0</v></c>'.repeat(50)), { textos: `<si><t>${'a'.repeat(30_000)}</t></si>` }),
    /grande demais/,
  ],
])('a file %s is refused whole', async (_, bytes, causa) => {
  await expect(ler(bytes())).rejects.toMatchObject({
    codigo: 'ARQUIVO_INVALIDO',
    message: expect.stringMatching(causa),
  });
});
