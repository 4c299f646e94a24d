import { leiDeTeste, recusa, regrasDeTeste } from './lei-de-teste.js';
import { parametro, valorDeExemplo } from './api.js';
import { residuoPerdoavel, validadeDaCertidao } from './index.js';

const prazo = parametro.inteiro({ codigo: 'prazo', nome: 'Prazo', padroes: [valorDeExemplo('2020-01-01', 1)] });
const lei = leiDeTeste({ parametros: [prazo] });
const vigencia = (inicio, fim, valor) => ({
  parametro: 'prazo',
  inicio,
  fim,
  valor,
  fundamento: 'Lei',
  exemplo: false,
});
const com = (...vigencias) => regrasDeTeste(lei, { vigencias });

test('a value holds until a later one begins, in whatever order they were entered', () => {
  const regras = com(vigencia('2027-01-01', null, 3), vigencia('2025-06-01', null, 2));
  const datas = ['2025-05-31', '2025-06-01', '2026-12-31', '2027-01-01', '2099-01-01'];
  expect(datas.map((data) => regras.valor(prazo, data))).toEqual([1, 2, 2, 3, 3]);
});

test('a value holds on its last day, and an earlier one does not come back after it', () => {
  const regras = com(vigencia('2025-01-01', '2025-12-31', 2));
  expect(regras.valor(prazo, '2025-12-31')).toBe(2);
  expect(() => regras.valor(prazo, '2026-01-01')).toThrow(
    recusa('LEGISLACAO_INCOMPLETA', '(prazo) em vigor em 01/01/2026'),
  );
});

test('there is no value before the first one begins', () => {
  expect(() => com().valor(prazo, '2019-12-31')).toThrow(recusa('LEGISLACAO_INCOMPLETA', '"Prazo"'));
});

test('two values that hold at once are refused, on those days only', () => {
  const regras = com(vigencia('2025-01-01', '2025-12-31', 2), vigencia('2025-12-31', null, 3));
  const sobreposicao = recusa('LEGISLACAO_INCOMPLETA', 'mais de uma vigência');
  expect(() => regras.valor(prazo, '2025-12-31')).toThrow(sobreposicao);
  expect(regras.valor(prazo, '2026-01-01')).toBe(3);
  expect(() => com(vigencia('2020-01-01', null, 2)).valor(prazo, '2024-01-01')).toThrow(sobreposicao);
});

test('a stored value that its declaration no longer takes is refused', () => {
  expect(() => com(vigencia('2025-01-01', null, '1.5')).valor(prazo, '2025-01-01')).toThrow(
    recusa('LEGISLACAO_INCOMPLETA', 'desde 01/01/2025 não serve. Prazo'),
  );
});

test('a parameter that the law does not list is a fault of the plugin', () => {
  expect(() => regrasDeTeste(leiDeTeste()).valor(prazo, '2025-01-01')).toThrow(recusa('PLUGIN_INVALIDO', '"prazo"'));
});

test("every town has the core's parameters, and forgives no residue until it says so", () => {
  const regras = regrasDeTeste(leiDeTeste());
  expect(regras.valor(residuoPerdoavel, '2001-01-01').emCentavos()).toBe(0n);
  expect(regras.vigencia(validadeDaCertidao, '2027-01-01')).toMatchObject({ valor: 90, exemplo: true });
});

test("a town's own month replaces the shipped one, for that town and index alone", () => {
  const regras = regrasDeTeste(lei, { indices: [{ indice: 'ipca', mes: '1994-07', variacao: '7' }] });
  const julho = (serie) => serie.soma('1994-07', '1994-07').toString();
  expect([regras.serie('ipca'), regras.serie('ipca-e'), com().serie('ipca')].map(julho)).toEqual(['7', '5.21', '6.84']);
});

test('an unknown tributo or index is refused with the known ones', () => {
  expect(() => com().tributo('iss')).toThrow(recusa('NAO_ENCONTRADO', 'Use iptu'));
  expect(() => com().serie('tr')).toThrow(recusa('NAO_ENCONTRADO', 'Use ipca'));
});
