import fc from 'fast-check';
import { somarDias } from '../../kernel/index.js';
import { ENCARGOS, lerRegraDeEncargo } from '../../legislacao/index.js';
import { leiDeTeste, regrasDeTeste } from '../../legislacao/lei-de-teste.js';
import { atualizar } from './atualizar.js';
import { fracaoDe, totalDe, totalDoComponente } from './linhas.js';

const VENCIMENTO = '2022-03-10';
const dia = fc.integer({ min: 1, max: 900 }).map((dias) => somarDias(VENCIMENTO, dias));

const regra = fc
  .record({
    encargo: fc.constantFrom(...ENCARGOS),
    fase: fc.constantFrom('exercicio', 'divida_ativa', 'execucao'),
    inicio: fc.oneof(fc.constant('2020-01-01'), dia),
    aplicacao: fc.constantFrom('imediato', 'virada_do_mes', 'fracao_do_mes', 'mes_apos_30_dias', 'taxa_diaria'),
    percentual: fc.constantFrom('0.033', '1', '10'),
    base: fc.constantFrom('lancado', 'corrigido', 'lancado_e_encargos', 'encargos'),
    capitalizado: fc.boolean(),
  })
  .map(({ encargo, fase, inicio, ...taxa }) =>
    lerRegraDeEncargo({
      ...{ encargo, fase, inicio, fundamento: 'Lei' },
      ...(encargo === 'correcao'
        ? { indice: 'ipca' }
        : { ...taxa, maximo: '20', capitalizado: taxa.capitalizado && taxa.aplicacao !== 'imediato' }),
    }),
  );

/** Each amount is rounded, and the later charges are worked out on the rounded ones. */
const ARREDONDAMENTOS = 10n;

test('after a short payment, each charge is due only on the share of the debt that was left', () => {
  const lei = leiDeTeste({ mora: { multa: ({ corrigido }) => corrigido.vezes('0.02').arredondar() } });
  const cenario = fc.record({
    encargos: fc.array(regra, { minLength: 1, maxLength: 8 }),
    principal: fc.bigInt(10_000n, 10n ** 9n),
    porCento: fc.bigInt(1n, 99n),
    pagamentos: fc.tuple(dia, dia),
    mudancas: fc.tuple(dia, dia),
  });
  fc.assert(
    fc.property(cenario, ({ encargos, principal, porCento, pagamentos, mudancas }) => {
      const regras = regrasDeTeste(lei, { encargos });
      const fases = mudancas.toSorted().map((desde, n) => ({ fase: ['divida_ativa', 'execucao'][n], desde }));
      const debito = { tributo: 'iptu', exercicio: 2022, vencimentoOriginal: VENCIMENTO, concessoes: [], fases };
      const devido = (valor, em) =>
        atualizar(regras, debito, [{ debitoId: 'a', receita: 'iptu', componente: 'principal', valor }], em).linhas;
      const [primeiro, segundo] = pagamentos.toSorted();

      const antes = devido(principal, primeiro);
      const pago = fracaoDe(antes, (totalDe(antes) * porCento) / 100n);
      const resto = devido(principal - totalDoComponente(pago, 'principal'), segundo);
      const semPagar = devido(principal, segundo);

      for (const encargo of ENCARGOS) {
        const devia =
          totalDoComponente(antes, encargo) * porCento + totalDoComponente(semPagar, encargo) * (100n - porCento);
        const desvio = totalDoComponente([...pago, ...resto], encargo) - devia / 100n;
        expect(desvio).toBeLessThanOrEqual(ARREDONDAMENTOS);
        expect(desvio).toBeGreaterThanOrEqual(-ARREDONDAMENTOS);
      }
    }),
    { numRuns: 300 },
  );
});
