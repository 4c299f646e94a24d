import { readdirSync, readFileSync } from 'node:fs';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { somar } from '../../kernel/index.js';
import { inspecionarArquivo } from '../inspecao/index.js';
import { lerCnab } from './index.js';

/** Every file of a folder, with the figures that an independent reader found in it. */
function arquivosDe(pasta) {
  const ler = (nome) => readFileSync(sharedPath('data/bank', pasta, nome));
  const { files } = JSON.parse(ler('expected.json').toString());
  expect(readdirSync(sharedPath('data/bank', pasta)).sort()).toEqual([...Object.keys(files), 'expected.json'].sort());
  return Object.entries(files).map(([nome, esperado]) => ({ nome, esperado, bytes: ler(nome) }));
}

/** The records keep the check digit of these two banks' numbers in CNAB 240. */
const semDigito = (banco, numero) => ({ '033': numero.slice(0, -1), 756: numero.slice(2, -1) })[banco] ?? numero;

describeWithSharedData("banks' CNAB files", () => {
  test.each(['cnab240', 'cnab400'])('every return in %s gives its recorded result', (pasta) => {
    for (const { nome, esperado, bytes } of arquivosDe(pasta)) {
      const [retorno, ...outros] = lerCnab(bytes);
      const { ocorrencias } = retorno;
      const pagos = ocorrencias.filter(({ tipo }) => tipo === 'pagamento');
      const liquido = nome === 'itau.ret';
      const total =
        esperado.paid_cents ?? esperado.payments_col_254_266_cents + (liquido ? esperado.payments_fee_cents : 0);

      expect([nome, retorno.banco, outros, ocorrencias.length]).toEqual([nome, esperado.bank, [], esperado.titles]);
      for (const [codigo, quantas] of Object.entries(esperado.movements))
        expect(ocorrencias.filter(({ movimento }) => movimento === codigo)).toHaveLength(quantas);
      expect(somar(pasta === 'cnab240' ? ocorrencias : pagos, ({ tarifa }) => tarifa)).toBe(
        BigInt(esperado.fee_cents_all_titles ?? esperado.payments_fee_cents),
      );
      expect(inspecionarArquivo(bytes, '2027-01-01')).toMatchObject({
        pagamentos: esperado.payments,
        total: BigInt(total),
      });
      for (const amostra of esperado.samples) {
        const tarifaDescontada = liquido && amostra.movement === '06' ? amostra.fee_cents : 0;
        expect(ocorrencias).toContainEqual(
          expect.objectContaining({
            nossoNumero: semDigito(esperado.bank, amostra.nosso_numero),
            movimento: amostra.movement,
            valor: BigInt(amostra.face_cents),
            tarifa: BigInt(amostra.fee_cents),
            pago: BigInt(amostra.paid_cents ?? amostra.col_254_266_cents + tarifaDescontada),
            ocorridoEm: amostra.occurred_on,
            creditadoEm: amostra.credited_on,
          }),
        );
      }
    }
  });

  test('each real header says whose return it is, and its number', () => {
    const lidos = [...arquivosDe('cnab240'), ...arquivosDe('cnab400')].map(({ nome, bytes }) => {
      const [{ largura, beneficiario, nsa }] = lerCnab(bytes);
      return [`${largura} ${nome}`, `${Object.values(beneficiario).join('/')} nº ${nsa}`];
    });
    expect(Object.fromEntries(lidos)).toMatchObject({
      '240 bb.ret': '3294860 nº 257',
      '240 caixa-prefeitura.ret': '15776 nº 1216',
      '240 santander.ret': '1111111 nº 77',
      '240 sicoob.ret': '3039/48981 nº 1',
      '240 itau-confirmations.ret': '4459/17600 nº 4',
      '400 bb-prefeitura.ret': '2250771 nº 19',
      '400 bradesco.ret': '4466911 nº 42',
      '400 itau.ret': '730/3511 nº 25',
    });
  });

  test('every remessa, written by another program, gives its recorded títulos', () => {
    for (const { nome, esperado, bytes } of arquivosDe('remessa')) {
      const titulos = esperado.titles.map(({ due, face_cents }) => ({
        instrucao: 'registrar',
        vencimento: due,
        valor: BigInt(face_cents),
        pagador: expect.stringMatching(/^PABLO DIEGO/),
      }));
      expect([nome, lerCnab(bytes)]).toMatchObject([
        nome,
        [{ sentido: 'remessa', largura: esperado.line_lengths[0], titulos }],
      ]);
    }
  });
});
