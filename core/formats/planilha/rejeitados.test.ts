import { linhasDeRejeitados } from './index.js';
import { juntar, ler } from './planilha.fixture.js';

async function rejeitadosDe(conteudo, mapa) {
  const { cabecalho, linhas } = await ler(conteudo, mapa);
  return juntar(
    linhasDeRejeitados(
      cabecalho,
      linhas.filter(({ problemas }) => problemas.length > 0),
    ),
  );
}

test('the file gives line, column and cause before the original cells', async () => {
  expect(await rejeitadosDe('inscricao,nome,murado\nA,Rui,sim\nB,=Ana,talvez\n')).toBe(
    '\ufefferro_linha;erro_coluna;erro_motivo;inscricao;nome;murado\n' +
      `3;murado;"""talvez"" não é sim nem não. Use sim ou não.";B;'=Ana;talvez\n`,
  );
});

test('what Excel would alter on saving is kept as text', async () => {
  const texto = await rejeitadosDe(
    'inscricao;cpf_cnpj;fracao;zona;area;ano;uso\n007;11222333000181;0.0185;1/2;12,5;1977;x\n',
  );
  expect(texto).toContain(";'007;'11222333000181;'0.0185;'1/2;12,5;1977;x\n");
});

test('a timestamp keeps its seconds, on which a derived inscrição may depend', async () => {
  expect(await rejeitadosDe('inscricao;uso;quando\nA;x;2023-06-08 09:50:44\n')).toContain(";'2023-06-08 09:50:44\n");
});

test.each([
  ['commas', '12,5', {}],
  ['points', '12.5', {}],
  ['commas, by the map', '12', { decimal: ',' }],
  ['points, by the map', '12', { decimal: '.' }],
])('mended rows of a file with decimal %s mean what they would have meant in it', async (_, vizinho, area) => {
  const mapa = { campos: { inscricao: { derivar: 'linha' }, area } };
  const original = `zona;area;valor;uso\n1.0;${vizinho};9.5;\n2.0;1.234;1.234;errado\n3.0;1,234;1,234;errado\n`;
  const emendar = (texto) => texto.replace(/errado$/gm, 'residencial');
  const { valores: esperados } = await ler(emendar(original), mapa);
  const { valores, cabecalho } = await ler(emendar(await rejeitadosDe(original, mapa)), mapa);
  expect(valores).toEqual(esperados.slice(1));
  expect(valores.map((valor) => valor.area).sort()).toEqual(['1.234', '1234']);
  expect(cabecalho).toEqual(['zona', 'area', 'valor', 'uso']);
});

test('a row sent again unmended is rejected again', async () => {
  const original = 'inscricao;area;uso\nA;12.5;\nB;12,5;errado\nC;1.234;\nD;1\nE;1;;sobra\nF;1\n';
  const { linhas } = await ler(await rejeitadosDe(original));
  expect(linhas.map(({ celulas, problemas }) => [celulas[0], problemas.length])).toEqual(
    [...'BCDEF'].map((letra) => [letra, 1]),
  );
});
