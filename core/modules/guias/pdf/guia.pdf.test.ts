import { buffer } from 'node:stream/consumers';
import { BENEFICIARIO } from '../../../../test/boletos.js';
import { guiaImpressa, timbre } from '../../../../test/impressos.js';
import { pdfPages, scanPdf } from '../../../../test/pdf.js';
import { renderGuia } from './index.js';

const avulsa = (quantidade, desconto = 500n) => ({
  guia: guiaImpressa(7, 'Guia avulsa', '2027-01-29', [{ rotulo: 'IPTU', valor: 11_000n * BigInt(quantidade) }]),
  destinatario: { nome: 'José Antônio', cpfCnpj: null, endereco: [] },
  referencia: null,
  emitidaEm: '2027-01-15',
  exemplo: false,
  avisos: ['Correção e juros limitados à taxa SELIC.'],
  debitos: Array.from({ length: quantidade }, (_, indice) => ({
    descricao: `Débito ${indice + 1}`,
    vencimento: '2025-04-10',
    principal: 10_000n,
    correcao: 100n,
    juros: 400n,
    multa: 1_000n,
    desconto,
    total: 11_000n,
  })),
});

test.each([500n, -500n])('a second copy is one page, and a discount of %s is a deduction', async (desconto) => {
  const dados = avulsa(1, desconto);
  const [pagina, ...outras] = await pdfPages(renderGuia(timbre, dados));
  expect(pagina).toContain('Débito 1 10/04/2025 100,00 1,00 4,00 10,00 -5,00 110,00');
  expect(pagina).toContain('29/01/2027 R$ 110,00');
  expect(pagina).toContain('limitados à taxa SELIC');
  expect(pagina).toContain(dados.guia.pix);
  expect(outras).toEqual([]);
});

test.each([30, 200])('a guia for %i debts lists them all, and ends in one whole slip', async (quantidade) => {
  const dados = avulsa(quantidade);
  const pdf = await buffer(renderGuia(timbre, dados));
  const paginas = await pdfPages(pdf);
  expect(paginas.join(' ').match(/Débito \d+/g)).toEqual(dados.debitos.map((debito) => debito.descricao));
  expect(paginas.join(' ')).toContain(`Total ${quantidade / 10}.000,00 ${quantidade},00`);
  expect(paginas.at(-1)).toMatch(/COMO PAGAR.*RECIBO DO CONTRIBUINTE/);
  expect(await scanPdf(pdf, 150)).toEqual([dados.guia.pix, dados.guia.codigoBarras]);
});

test('a boleto with a Pix code has both on its ficha de compensação', async () => {
  const dados = avulsa(1);
  const boleto = {
    banco: 'Itaú',
    codigoDoBanco: '341-7',
    beneficiario: BENEFICIARIO,
    pagador: dados.destinatario,
    agenciaECodigo: '0057 / 12345-7',
    nossoNumero: '110/12345678-8',
    carteira: '110',
    especie: 'OU',
    diasParaBaixa: 5,
  };
  const guia = { ...dados.guia, boleto, codigoBarras: '34196166700000123451101234567880057123457000' };
  const pdf = await buffer(renderGuia(timbre, { ...dados, guia }));
  expect(await pdfPages(pdf)).toEqual([
    expect.stringMatching(/34191.10121 34567.880058 71234.570001 6 16670000012345.*Não receber após 03\/02\/2027/),
  ]);
  expect(await scanPdf(pdf, 300)).toEqual([guia.pix, guia.codigoBarras]);
});
