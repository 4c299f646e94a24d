import { buffer } from 'node:stream/consumers';
import { timbre } from '../../../test/impressos.js';
import { pdfPages } from '../../../test/pdf.js';
import { renderRelatorio } from './relatorio.pdf.js';

const relatorio = (linhas, valores = 1) => ({
  titulo: 'Arrecadação por bairro',
  filtros: [{ rotulo: 'Exercício', valor: '2027' }],
  colunas: [
    { rotulo: 'Bairro', alinhamento: 'esquerda' },
    ...Array(valores).fill({ rotulo: 'Pago', alinhamento: 'direita' }),
  ],
  linhas: Array.from({ length: linhas }, (_, indice) => [`Setor ${indice}`, ...Array(valores).fill('1.234.567,89')]),
  totais: ['Total', ...Array(valores).fill('9,99')],
  emitidoPor: 'admin',
  emitidoEm: '15/01/2027 10:32',
  exemplo: false,
});

test('every row is printed once and in order, under a header and over a page number', async () => {
  const dados = relatorio(150);
  const paginas = await pdfPages(renderRelatorio(timbre, dados));
  expect(paginas.length).toBeGreaterThan(2);
  expect(paginas[0]).toContain('Arrecadação por bairro Exercício: 2027');
  paginas.forEach((pagina, indice) => {
    expect(pagina).toContain('Bairro Pago Setor');
    expect(pagina).toContain('Emitido em 15/01/2027 10:32 por admin');
    expect(pagina).toContain(`Página ${indice + 1} de ${paginas.length}`);
  });
  expect(paginas.join(' ').match(/Setor \d+/g)).toEqual(dados.linhas.map(([setor]) => setor));
});

test('the totals never stand alone on a page', async () => {
  const [cheia] = await pdfPages(renderRelatorio(timbre, relatorio(100)));
  const cabem = cheia.match(/Setor/g).length;
  const [, ultima] = await pdfPages(renderRelatorio(timbre, relatorio(cabem)));
  expect(ultima).toContain(`Bairro Pago Setor ${cabem - 1} 1.234.567,89 Total 9,99`);
});

test('a report with no rows says so, and shows no totals', async () => {
  const [pagina] = await pdfPages(renderRelatorio(timbre, relatorio(0)));
  expect(pagina).toContain('Nenhum registro atende aos filtros');
  expect(pagina).not.toContain('Total');
});

test.each([
  [3, 'portrait'],
  [12, 'landscape'],
  [25, 'landscape'],
])('%i columns of figures are printed whole, in %s', async (valores, orientation) => {
  const pdf = await buffer(renderRelatorio(timbre, relatorio(1, valores)));
  const [, width, height] = pdf.toString('latin1').match(/MediaBox \[0 0 (\S+) (\S+)\]/);
  expect(Number(width) > Number(height) ? 'landscape' : 'portrait').toBe(orientation);
  const [pagina] = await pdfPages(pdf);
  expect(pagina.match(/1\.234\.567,89/g)).toHaveLength(valores);
});
