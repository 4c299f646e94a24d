import { timbre } from '../../../test/impressos.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { renderCertidao } from './certidao.pdf.js';

const negativa = {
  tipo: 'NEGATIVA',
  numero: '2027/000123',
  codigo: 'ABCD-EFGH-2345',
  urlDeVerificacao: 'https://tributos.example/t/vila/certidoes/ABCD-EFGH-2345',
  emitidaEm: '15/01/2027 10:32',
  validaAte: '2027-04-15',
  sujeito: { tipo: 'contribuinte', identificacao: [{ rotulo: 'Nome', valor: 'Maria da Conceição' }] },
  finalidade: 'Licitação',
  exemplo: false,
  pendencias: [],
};

const paginas = (mudancas) => pdfPages(renderCertidao(timbre, { ...negativa, ...mudancas }));

test('a negativa names its subject, purpose and validity, and certifies no debt under CTN 205', async () => {
  const [pagina, ...outras] = await paginas({});
  for (const texto of ['CERTIDÃO NEGATIVA DE DÉBITOS', 'Maria da Conceição', 'Licitação', 'Válida até 15/04/2027'])
    expect(pagina).toContain(texto);
  expect(pagina).toMatch(/NÃO CONSTAM .* em nome do contribuinte .* art\. 205/);
  expect(pagina).not.toContain('valores de exemplo');
  expect(outras).toEqual([]);
});

test('a positiva com efeito de negativa claims that effect under CTN 206, and a positiva denies it', async () => {
  const sujeito = { tipo: 'imovel', identificacao: [{ rotulo: 'Inscrição', valor: '01.02' }] };
  const [comEfeito] = await paginas({ tipo: 'POSITIVA_COM_EFEITO_DE_NEGATIVA', sujeito });
  expect(comEfeito).toMatch(/relativos ao imóvel .* art\. 206 .* OS MESMOS EFEITOS DA CERTIDÃO NEGATIVA/);
  const [positiva] = await paginas({ tipo: 'POSITIVA' });
  expect(positiva).toContain('não faz prova de quitação');
  expect(positiva).not.toContain('NEGATIVA');
});

test('debts run over pages that each carry the check code and the notice of example values', async () => {
  const pendencias = Array.from({ length: 120 }, (_, indice) => ({
    descricao: `Parcela ${indice}`,
    vencimento: '2025-04-10',
    situacao: 'Vencido',
    valor: 1_050n,
  }));
  const folhas = await paginas({ tipo: 'POSITIVA', pendencias, exemplo: true });
  expect(folhas.length).toBeGreaterThan(2);
  for (const folha of folhas) expect(folha).toMatch(/valores de exemplo.*ABCD-EFGH-2345/);
  expect(folhas.join(' ').match(/Parcela \d+ 10\/04\/2025 Vencido 10,50/g)).toHaveLength(120);
  expect(folhas.at(-1)).toContain('Total 1.260,00');
});

test.each([150, 300])('the QR code leads to the check page at %i dpi', async (dpi) => {
  expect(await scanPdf(renderCertidao(timbre, negativa), dpi)).toEqual([negativa.urlDeVerificacao]);
});
