import fc from 'fast-check';
import { leiDeTeste, reais, recusa, regrasDeTeste } from '../lei-de-teste.js';
import { deslocarMes, somarDias } from '../../kernel/index.js';
import { parametro, valorDeExemplo } from '../api.js';
import { calcularEncargos } from '../index.js';

const fracao =
  (taxa) =>
  ({ principal, corrigido = principal }) =>
    corrigido.vezes(taxa).arredondar();
const regrasCom = (mora, dados) => regrasDeTeste(leiDeTeste({ mora }), dados);
const encargos = (regras, vencimento, pagamento, principal = 100_000n) =>
  calcularEncargos(regras, { tributo: 'iptu', principal, vencimento, pagamento });
const selic = (meses) => ({
  indices: Object.entries(meses).map(([mes, variacao]) => ({ indice: 'selic', mes, variacao })),
});

test('a local holiday extends the grace, and past it the delay counts from the due date', () => {
  const regras = regrasCom({ multa: fracao('0.02') }, { feriados: ['2026-06-22'] });
  expect(encargos(regras, '2026-06-20', '2026-06-23')).toMatchObject({ emAtraso: false, total: 100_000n });
  expect(encargos(regras, '2026-06-20', '2026-06-24')).toMatchObject({
    emAtraso: true,
    diasDeAtraso: 4,
    total: 102_000n,
  });
});

test('the cap is 1% for the month of payment plus the simple sum of the months between', () => {
  const regras = regrasCom({}, selic({ '2025-01': '9', '2025-02': '2', '2025-03': '3', '2025-04': '9' }));
  const teto = (pagamento) => encargos(regras, '2025-01-10', pagamento).teto;
  expect(['2025-01-31', '2025-02-01', '2025-03-01', '2025-04-30'].map(teto)).toEqual([0n, 1000n, 3000n, 6000n]);
});

test('juros give way to the cap before correção does, and both figures are shown', () => {
  const com = (correcao) =>
    encargos(regrasCom({ correcao: fracao(correcao), juros: fracao('0.01') }), '2025-01-10', '2025-02-10');
  expect(com('0')).toMatchObject({ correcao: 0n, juros: 1000n, tetoAplicado: false });
  expect(com('0.004')).toMatchObject({ correcao: 400n, juros: 600n, tetoAplicado: true });
  expect(com('0.5')).toMatchObject({ correcao: 1000n, juros: 0n, semTeto: { correcao: 50_000n, juros: 1500n } });
});

test('the fine never passes 20% of the corrected debt', () => {
  const regras = regrasCom({ correcao: fracao('0.5'), multa: fracao('0.3') });
  expect(encargos(regras, '2025-01-10', '2025-02-10').multa).toBe(20_200n);
});

test('whatever a rule asks, no charge is negative and none passes its ceiling', () => {
  const taxa = (min) => fc.integer({ min, max: 300 }).map((pontos) => fracao(reais(pontos).porCento()));
  const mora = fc.record({ correcao: taxa(-50), juros: taxa(0), multa: taxa(0) });
  fc.assert(
    fc.property(mora, fc.bigInt(0n, 10n ** 10n), fc.nat(2500), fc.nat(2500), (regra, principal, inicio, dias) => {
      const vencimento = somarDias('2020-01-01', inicio);
      const { correcao, juros, multa, total, teto } = encargos(
        regrasCom(regra),
        vencimento,
        somarDias(vencimento, dias),
        principal,
      );
      expect([correcao, juros, multa].every((valor) => valor >= 0n)).toBe(true);
      expect(correcao + juros).toBeLessThanOrEqual(teto);
      expect(multa * 5n).toBeLessThanOrEqual(principal + correcao + 2n);
      expect(total).toBe(principal + correcao + juros + multa);
    }),
  );
});

test('an index is flagged only when the delay needs a month that is not yet published', () => {
  const regras = regrasCom({ correcao: ({ principal, variacao }) => principal.vezes(variacao('inpc')).arredondar() });
  const ultimo = (indice) => ({ indice, ultimoMes: regras.serie(indice).ultimoMes });
  const incompletos = (vencimento, pagamento) => encargos(regras, vencimento, pagamento).indicesIncompletos;
  const depois = (meses) => `${deslocarMes(ultimo('inpc').ultimoMes, meses)}-20`;
  expect(incompletos('2025-01-10', depois(1))).not.toContainEqual(ultimo('inpc'));
  expect(incompletos('2025-01-10', depois(2))).toContainEqual(ultimo('inpc'));
  expect(incompletos('2025-01-10', '2090-01-10')).toEqual([ultimo('selic'), ultimo('inpc')]);
  expect(incompletos('2090-01-10', '2090-01-25')).toEqual([]);
  expect(incompletos('2090-01-10', '2090-02-10')).toEqual([ultimo('inpc')]);
});

test('a debt keeps the values in force when it fell due', () => {
  const multa = parametro.dinheiro({ codigo: 'multa', nome: 'Multa', padroes: [valorDeExemplo('2020-01-01', '5')] });
  const lei = leiDeTeste({ parametros: [multa], mora: { multa: ({ valor }) => valor(multa) } });
  const nova = { parametro: 'multa', inicio: '2025-01-01', fim: null, valor: '7', fundamento: 'Lei', exemplo: false };
  const regras = regrasDeTeste(lei, { vigencias: [nova] });
  expect(encargos(regras, '2024-12-10', '2025-03-10')).toMatchObject({ multa: 500n, exemplo: true });
  expect(encargos(regras, '2025-01-10', '2025-03-10')).toMatchObject({ multa: 700n, exemplo: false });
});

test('a late debt with no rule for its due date is refused, never left uncharged', () => {
  expect(() => encargos(regrasCom({}), '2019-12-10', '2020-03-10')).toThrow(
    recusa('LEGISLACAO_INCOMPLETA', 'regra de mora'),
  );
});

test.each([
  ['juros tem fração de centavo', { juros: () => reais('0.001') }],
  ['multa deu um valor negativo', { multa: () => reais(-1) }],
  ['correcao deve ser um Decimal', { correcao: () => 0 }],
])('a faulty rule charges nothing: %s', (causa, mora) => {
  expect(() => encargos(regrasCom(mora), '2025-01-10', '2025-03-10')).toThrow(recusa('PLUGIN_INVALIDO', causa));
});
