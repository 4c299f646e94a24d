import fc from 'fast-check';
import { Decimal, somar } from '../kernel/index.js';
import { dividirEmParcelas } from './parcelas.js';

const total = (itens) => somar(itens, ({ valor }) => valor);

test('parcelas sum to each receita and receitas to each parcela, and none is below the minimum', () => {
  const centavos = fc.oneof(fc.bigInt(0n, 20n), fc.bigInt(0n, 10n ** 9n));
  fc.assert(
    fc.property(
      fc.array(centavos, { maxLength: 5 }),
      centavos,
      fc.integer({ min: 1, max: 12 }),
      (valores, minimo, maximo) => {
        const receitas = valores.map((valor, n) => ({ receita: `r${n}`, valor }));
        const plano = { maximo, valorMinimo: Decimal.deCentavos(minimo), primeiroVencimento: '2027-03-10' };
        const parcelas = dividirEmParcelas(receitas, plano);
        const celulas = parcelas.flatMap((parcela) => parcela.receitas);

        expect(parcelas.length).toBeLessThanOrEqual(maximo);
        expect(celulas.every(({ valor }) => valor > 0n)).toBe(true);
        for (const { receita, valor } of receitas)
          expect(total(celulas.filter((c) => c.receita === receita))).toBe(valor);
        for (const parcela of parcelas) {
          expect(total(parcela.receitas)).toBe(parcela.valor);
          expect(parcela.valor > 0n && (parcela.valor >= minimo || parcelas.length === 1)).toBe(true);
        }
      },
    ),
    { numRuns: 500 },
  );
});
