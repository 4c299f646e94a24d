import { coberturaDe } from './cobertura.js';
import { lerProcesso } from './numero-do-processo.js';
import { lerOab } from './procuradoria.js';
import { requisitosDaCda } from './requisitos.js';

describe('the checks before suing', () => {
  const EM_ORDEM = {
    canceladaEm: null,
    temSaldo: true,
    ultimoDia: '2030-03-10',
    cpfCnpj: '52998224725',
    tentativa: 'Carta.',
    protesto: 'Protestada.',
  };
  const pendentes = (fatos, dia = '2025-07-10') =>
    requisitosDaCda({ ...EM_ORDEM, ...fatos }, dia).flatMap(({ codigo, resultado }) =>
      resultado === 'atendido' ? [] : codigo,
    );

  test.each([
    ['a CDA in order passes every check', {}, []],
    ['a cancelled CDA is not sued', { canceladaEm: '2025-07-01' }, ['titulo']],
    ['CTN 156: nor is one with no balance', { temSaldo: false }, ['titulo']],
    ['CTN 151: nor one that is suspended', { bloqueio: 'MS 1/2025' }, ['exigibilidade']],
    ['CNJ Res. 617: a suit needs the CPF or CNPJ', { cpfCnpj: null }, ['documento']],
    ['CNJ Res. 617: with its check digits right', { cpfCnpj: '52998224726' }, ['documento']],
    ['STF Tema 1184: settlement must have been tried', { tentativa: undefined }, ['tentativa']],
    ['STF Tema 1184: and a protest, or a reason against one', { protesto: undefined }, ['protesto']],
  ])('%s', (_, fatos, esperados) => expect(pendentes(fatos)).toEqual(esperados));

  test('CTN 174: a CDA can be sued on its last day, and not on the next', () => {
    expect([pendentes({}, '2030-03-10'), pendentes({}, '2030-03-11')]).toEqual([[], ['prescricao']]);
  });
});

describe('guarantees', () => {
  /** R$ 1.000,00, with 10% of charges in January and 20% in June. */
  function devidoEm(dia, jaCoberto) {
    const principal = jaCoberto.reduce((resto, { valor }) => resto - valor, 100000n);
    const linha = { debitoId: 'a', receita: 'iptu' };
    return [
      { ...linha, componente: 'principal', valor: principal },
      { ...linha, componente: 'juros', valor: principal / (dia < '2025-06-01' ? 10n : 5n) },
    ];
  }
  const emJaneiro = (tipo, valor) => ({ id: 'janeiro', tipo, dia: '2025-01-10', valor });
  const emJunho = (tipo, valor) => ({ id: 'junho', tipo, dia: '2025-06-10', valor });

  test.each([
    [
      'CTN 151, II: a deposit of all that is due on its day suspends',
      [emJaneiro('deposito', 110000n)],
      'deposito janeiro',
    ],
    ['STJ Súmula 112: one centavo less does not', [emJaneiro('deposito', 109999n)], undefined],
    // 550,00 covers half in January. The other 500,00 of principal cost 600,00 in June.
    [
      'a later deposit completes an earlier one, which bears no later charge',
      [emJaneiro('deposito', 55000n), emJunho('deposito', 60000n)],
      'deposito junho',
    ],
    [
      'but must meet the charges on what was missing',
      [emJaneiro('deposito', 55000n), emJunho('deposito', 59999n)],
      undefined,
    ],
    [
      'STJ Súmula 112: cash with an attachment secures, and does not suspend',
      [emJaneiro('deposito', 55000n), emJunho('penhora', 65000n)],
      'penhora junho',
    ],
    [
      'CTN 151, X: accepted surety for the whole debt suspends',
      [emJunho('seguro_garantia', 120000n)],
      'garantia junho',
    ],
    ['CTN 206: a sufficient attachment secures', [emJunho('penhora', 120000n)], 'penhora junho'],
    ['CTN 206: an insufficient one does nothing', [emJunho('penhora', 119999n)], undefined],
  ])('%s', (_, garantias, esperada) => {
    const cobertura = coberturaDe(garantias, devidoEm);
    expect(cobertura && `${cobertura.causa} ${cobertura.garantia.id}`).toBe(esperada);
  });
});

test('a case number is taken with or without its marks, and only with the right check digits', () => {
  // 000208020125150049 and 00 leave 73 when divided by 97, and 98 − 73 = 25.
  expect([lerProcesso('00020802520125150049'), lerProcesso(' 0002080-25.2012.5.15.0049 ')]).toEqual(
    Array(2).fill('0002080-25.2012.5.15.0049'),
  );
  expect(() => lerProcesso('0002080-26.2012.5.15.0049')).toThrow('dígito verificador');
  expect(() => lerProcesso('2080/2012')).toThrow('20 algarismos');
});

test('an OAB number is the same however it is written', () => {
  expect(['OAB/PA nº 12.345', '012345/pa', 'PA12345'].map(lerOab)).toEqual(Array(3).fill('PA 12345'));
  expect(lerOab('12.345-B/MG')).toBe('MG 12345B');
  expect(() => lerOab('XX 12345')).toThrow('não é uma inscrição na OAB');
});
