import { createHash } from 'node:crypto';
import { lerMapa, lerMapaDeTexto } from './index.js';
import { ler } from './planilha.fixture.js';

const TRADUZ_USO = { coluna: ['Ocupação', 'Tipo'], valores: { Habitação: 'Residencial', '-': null } };

test('a map renames columns, translates values and sets constants', async () => {
  const campos = {
    inscricao: { coluna: 'Código' },
    uso: TRADUZ_USO,
    zona: { constante: 2 },
    area: { constante: 1.234 },
  };
  const { valores, linhas } = await ler('CODIGO;tipo;zona\nA;HABITACAO;9\nB;-;9\nC;Loja;9\n', { campos });
  expect(valores.slice(0, 2)).toEqual([
    { inscricao: 'A', uso: 'residencial', zona: '2', area: '1.234' },
    { inscricao: 'B', uso: null, zona: '2', area: '1.234' },
  ]);
  expect(linhas[2].problemas).toMatchObject([{ coluna: 'tipo' }]);
});

test('the default takes only unknown values, and its use is reported', async () => {
  const { valores, avisos } = await ler('inscricao;tipo\nA;Loja\nB;\nC;residencial\nD;Hotel\n', {
    campos: { uso: { ...TRADUZ_USO, outros: 'nao_residencial' } },
  });
  expect(valores.map(({ uso }) => uso)).toEqual(['nao_residencial', null, 'residencial', 'nao_residencial']);
  expect(avisos).toEqual([expect.stringMatching(/"Loja", "Hotel".*"nao_residencial" em 2 linhas/)]);
});

test('a map reads the same from any encoding, and again after being stored', () => {
  const texto = JSON.stringify({ aba: 'Imóveis', campos: { uso: TRADUZ_USO, area: { constante: 1.234 } } });
  const mapa = lerMapaDeTexto(`\ufeff${texto}`);
  for (const bytes of [Buffer.from(`\ufeff${texto}`), Buffer.from(texto, 'latin1'), Buffer.from(texto, 'utf16le')])
    expect(lerMapaDeTexto(bytes)).toEqual(mapa);
  expect(lerMapa(JSON.parse(JSON.stringify(mapa)))).toEqual(mapa);
});

test('broken JSON is refused, naming its line', () => {
  expect(() => lerMapaDeTexto('{\n"aba": "a",\n}')).toThrow(/não é JSON válido \(linha 3\)/);
});

test.each([
  [[], /use um objeto/],
  [{ colunas: {} }, /a chave "colunas" não existe\. Use descricao, aba, campos/],
  [{ campos: { uso: 'tipo' } }, /campos\.uso: use um objeto/],
  [{ campos: { area: { decimal: ';' } } }, /campos\.area\.decimal: use "," ou "\."/],
  [{ campos: { zona: { constante: '1', coluna: 'z' } } }, /"constante" deve vir sozinha/],
  [{ campos: { uso: { valores: { Casa: 'residencial', CASA: '' } } } }, /duas traduções/],
  [{ campos: { cor: { constante: 'azul' } } }, /o campo "cor" não existe/],
  [{ campos: { uso: { valores: { Loja: 'comercio' } } } }, /campos\.uso: "comercio" não é uma opção/],
  [{ campos: { area: { derivar: 'linha' } } }, /só um campo de texto/],
  [{ campos: { uso: { coluna: 'tipo' } } }, /não tem a coluna "tipo"/],
  [{ campos: { inscricao: { derivar: ['lote'] } } }, /não tem a coluna "lote"/],
])('the map %j is refused before any row is read', async (mapa, causa) => {
  await expect(ler('inscricao\nA\n', mapa)).rejects.toThrow(causa);
});

describe('a derived inscrição', () => {
  const derivar = async (conteudo, origem = 'linha') =>
    (await ler(conteudo, { campos: { inscricao: { derivar: origem } } })).valores.map(({ inscricao }) => inscricao);

  test('is a digest that no release may change', async () => {
    const resumo = createHash('sha256').update('area=12.5\nnome=joao').digest().subarray(0, 16);
    const letras = [...resumo].map((byte) => '0123456789ABCDEFGHJKMNPQRSTVWXYZ'[byte % 32]).join('');
    expect(await derivar('Nome;area;obs\nJoão;12,50;\n')).toEqual([letras.match(/..../g).join('-')]);
  });

  test('survives another encoding, separator, column order and spelling of numbers and dates', async () => {
    const original = await derivar(
      "nome;area;valor;lote;quando\nD'Ávila;1234,5;2000.0;007;2023-06-08 09:50:44\nRui;1;0.125;1136;\n",
    );
    const resalvo =
      'QUANDO\tLote\tValor\tÁrea\tNome\n08/06/2023 9:50:44\t7\t2.000\t1,234.50\tD’AVILA\n\t1.136\t0,125\t1\tRui';
    expect(await derivar(Buffer.from(resalvo, 'utf16le'))).toEqual(original);
  });

  test('tells apart rows that differ in any cell, or in where a value stands', async () => {
    const inscricoes = await derivar('nome;quadra;lote\nRui;1;23\nRui;12;3\nRui;23;1\nRui;1;\nRui;;1\n');
    expect(new Set(inscricoes).size).toBe(5);
  });

  test('from given columns ignores the others, yields to one in the file, and needs something to come from', async () => {
    const [primeira, ...outras] = await derivar('inscricao;nome;lote\n;Rui;1\n;Ana;01\nX9;Eva;1\n;Ivo;\n', ['lote']);
    expect(primeira).toHaveLength(19);
    expect(outras).toEqual([primeira, 'X9', undefined]);
  });
});
