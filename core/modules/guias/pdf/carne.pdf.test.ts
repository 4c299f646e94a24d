import { buffer } from 'node:stream/consumers';
import { carneImpresso, timbre } from '../../../../test/impressos.js';
import { pdfPages, pdfWords, scanPdf } from '../../../../test/pdf.js';
import { resumir } from './dizeres.js';
import { renderCarnes } from './index.js';

const paginas = (...carnes) => pdfPages(renderCarnes(timbre, carnes));

test.each([150, 200, 300])('a scanner reads every barcode and Pix code, and nothing else, at %i dpi', async (dpi) => {
  const carnes = [
    carneImpresso({ parcelas: 12, imposto: 9_876_543_210n }),
    carneImpresso({ sequencia: 2, parcelas: 1 }),
  ];
  const codigos = carnes.flatMap(({ guias }) => guias.flatMap((guia) => [guia.codigoBarras, guia.pix]));
  expect(codigos).toHaveLength(30);
  expect(await scanPdf(renderCarnes(timbre, carnes), dpi)).toEqual(codigos.sort());
});

test('the cover gives the address, the assessment and the choice between cota única and parcelas', async () => {
  const [capa] = await paginas(carneImpresso({ imposto: 100_007n, mensagem: 'Mantenha seu cadastro em dia.' }));
  for (const texto of [
    'Maria da Conceição Araújo Travessa São João, 1250, apto. 302',
    'Valor venal R$ 246.912,00',
    'Total lançado 1.072,07',
    'Código Tributário Municipal',
    'PAGUE A COTA ÚNICA OU AS PARCELAS, NUNCA AS DUAS',
    'Cota única R$ 922,06 Vence em 10/04/2027. Desconto de R$ 150,01',
    '8 parcelas R$ 1.072,07 Vencem de 10/04/2027 a 10/11/2027. 1 × R$ 134,07 e 7 × R$ 134,00.',
    'Mantenha seu cadastro em dia.',
  ])
    expect(capa).toContain(texto);
});

test('a late payer is sent to the órgão for a new guia', async () => {
  const [capa] = await paginas(carneImpresso());
  expect(capa).toMatch(/guia atualizada em http\S+ ou no atendimento \(Secretaria Municipal de Finanças\)/);
});

test('a slip shows its due date and amount on both halves, and its typed line', async () => {
  const carne = carneImpresso({ parcelas: 1 });
  const [, ficha] = await paginas(carne);
  expect(ficha.match(/10\/04\/2027 R\$ 1\.306,56/g)).toHaveLength(2);
  expect(ficha).toContain('Não pague esta parcela se já pagou a cota única.');
  const [linha] = ficha.match(/(\d{11}-\d ?){4}/);
  expect(linha.replace(/-\d ?/g, '')).toBe(carne.guias[1].codigoBarras);
});

test('each carnê starts a page, which its first slip shares; the others go four to a page', async () => {
  const volume = await paginas(...[12, 1, 8].map((parcelas) => carneImpresso({ parcelas })));
  expect(volume.map((pagina) => pagina.match(/RECIBO DO CONTRIBUINTE/g).length)).toEqual([1, 4, 4, 4, 1, 1, 1, 4, 4]);
  expect(volume.flatMap((pagina, indice) => (pagina.includes('Destinatário') ? [indice] : []))).toEqual([0, 4, 6]);
});

test('a CPF is never printed whole', async () => {
  const texto = (await paginas(carneImpresso())).join(' ');
  expect(texto).toContain('***.982.247-**');
  expect(texto).not.toMatch(/529\.?982/);
});

test('with no owner, Pix or cota única, the carnê mentions none', async () => {
  const carne = carneImpresso({ parcelas: 1, destinatario: { nome: null, cpfCnpj: null, endereco: ['Rua A, 1'] } });
  const [unica, ...outras] = await paginas({ ...carne, guias: [{ ...carne.guias[1], pix: null }] });
  expect(unica).toContain('Destinatário Proprietário ou possuidor do imóvel Rua A, 1');
  expect(unica).not.toMatch(/pix|cota única|null/i);
  expect(outras).toEqual([]);
});

test('example values are declared on the cover and on every slip, and only then', async () => {
  const avisos = async (exemplo) =>
    (await paginas(carneImpresso({ exemplo }))).join(' ').split('valores de exemplo').length - 1;
  expect(await avisos(true)).toBe(1 + 9);
  expect(await avisos(false)).toBe(0);
});

test('long texts push the slips on, and never cover one another or leave the margins', async () => {
  const longo = (palavra, vezes) => `${palavra} `.repeat(vezes) + 'FIM';
  const carne = carneImpresso({
    parcelas: 1,
    imposto: 90_000_000_000n,
    destinatario: { nome: longo('Empreendimentos', 12), cpfCnpj: '11222333000181', endereco: [longo('Avenida', 25)] },
    referencia: { rotulo: 'Inscrição imobiliária', valor: '9'.repeat(40) },
    fundamento: longo('Lei', 3000),
  });
  const pdf = await buffer(renderCarnes(timbre, [carne]));
  expect((await pdfPages(pdf)).join(' ').match(/\bLei\b/g)).toHaveLength(3000);

  const [margem, borda] = [(12 * 72) / 25.4, (198 * 72) / 25.4];
  const palavras = await pdfWords(pdf);
  expect(palavras.filter(({ left, right }) => left < margem - 0.1 || right > borda + 0.1)).toEqual([]);
  const cobre = (a, b) =>
    a !== b &&
    a.page === b.page &&
    a.left < b.right - 0.5 &&
    b.left < a.right - 0.5 &&
    a.top < b.bottom - 1 &&
    b.top < a.bottom - 1;
  expect(palavras.filter((a) => palavras.some((b) => cobre(a, b)))).toEqual([]);
});

test('a composition too long for the slip keeps its sum and its discount', () => {
  const quantias = [100n, -15n, 20n, 30n, 40n].map((valor) => ({ rotulo: `Item ${valor}`, valor }));
  expect(resumir(quantias, 3)).toEqual([quantias[0], { rotulo: 'Demais valores', valor: 90n }, quantias[1]]);
});
