import { parametro } from '../api.js';
import { algumValorAgrava, conferirAnterioridade, diferencasEntre } from '../index.js';

describe('a rise waits for the next year and for 90 days', () => {
  test.each([
    ['2026-10-03', '2027-01-01', [], '2027-01-01'],
    ['2026-10-04', '2027-01-01', ['noventena'], '2027-01-02'],
    ['2026-12-31', '2027-03-30', ['noventena'], '2027-03-31'],
    ['2026-12-31', '2027-03-31', [], '2027-03-31'],
    ['2027-12-31', '2028-03-30', [], '2028-03-30'],
    ['2026-01-01', '2026-12-31', ['anual'], '2027-01-01'],
    ['2027-01-01', '2027-01-01', ['anual', 'noventena'], '2028-01-01'],
    ['2027-02-01', '2026-01-01', ['anual', 'noventena'], '2028-01-01'],
  ])('published on %s and starting on %s, it breaks %j', (publicadaEm, inicio, regras, podeComecarEm) => {
    const resultado = conferirAnterioridade({ publicadaEm, inicio, soDaBaseDoIptu: false });
    expect([resultado.violacoes.map(({ regra }) => regra), resultado.podeComecarEm]).toEqual([regras, podeComecarEm]);
  });

  test.each([
    ['2026-12-31', '2027-01-01', []],
    ['2026-12-30', '2026-12-31', ['anual']],
  ])("the IPTU's base waits only for the year: published on %s and starting on %s", (publicadaEm, inicio, regras) => {
    const resultado = conferirAnterioridade({ publicadaEm, inicio, soDaBaseDoIptu: true });
    expect([resultado.violacoes.map(({ regra }) => regra), resultado.podeComecarEm]).toEqual([regras, '2027-01-01']);
  });
});

describe('the figures alone show a rise', () => {
  const agrava = (declarado, antes, depois) => algumValorAgrava(declarado, diferencasEntre(declarado, antes, depois));
  const base = { codigo: 'a', nome: 'A', padroes: [], papel: 'aliquota' };

  test('by the role and the direction that the parameter declares, whatever its name', () => {
    const subir = (outros) => agrava(parametro.percentual({ ...base, nome: 'Alíquota', ...outros }), '1', '1.01');
    const casos = [{}, { reduz: true }, { papel: 'pagamento' }, { papel: 'mora' }, { papel: undefined }];
    expect(casos.map(subir)).toEqual([true, false, false, false, false]);
    expect(agrava(parametro.percentual({ ...base, reduz: true }), '10', '9')).toBe(true);
  });

  test('in one row of a table, though the others fall', () => {
    expect(agrava(parametro.tabela(base), { Sé: '5', b: '5' }, { SE: '6', b: '1' })).toBe(true);
    expect(agrava(parametro.tabela(base), { a: '5', b: '5' }, { b: '4', a: '5.00' })).toBe(false);
  });

  test("when a bracket's limit comes down, though no rate changes", () => {
    const faixas = parametro.faixas({ ...base, unidade: '%', unidadeDosLimites: 'R$' });
    const ate = (limite, acima = '2') => [
      { ate: limite, valor: '1' },
      { ate: null, valor: acima },
    ];
    expect(
      [ate('99.99'), ate('100.01'), ate('100', '2.1')].map((depois) => agrava(faixas, ate('100'), depois)),
    ).toEqual([true, false, true]);
  });
});
