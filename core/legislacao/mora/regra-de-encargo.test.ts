import { Decimal, deslocarMes } from '../../kernel/index.js';
import { honorariosDeExemplo, parametro, valorDeExemplo } from '../api.js';
import {
  calcularEncargos,
  comoSeCobra,
  descreverMora,
  explicarEncargos,
  indicesEmUso,
  lerRegraDeEncargo,
  ondeVale,
  validarLegislacao,
} from '../index.js';
import { leiDeTeste, recusa, regrasDeTeste } from '../lei-de-teste.js';

// Every debt is of R$ 1.000,00, due on Friday, 10 January 2025. Amounts are in centavos.
const DEBITO = { tributo: 'iptu', principal: 100_000n, vencimento: '2025-01-10' };

/** In 2025 the IPCA is 1% a month and the IGP-M 2%. The SELIC, at 10%, keeps its ceiling out of the way. */
const indices = Object.entries({ ipca: '1', 'igp-m': '2', selic: '10' }).flatMap(([indice, variacao]) =>
  Array.from({ length: 12 }, (_, n) => ({ indice, mes: deslocarMes('2025-01', n), variacao })),
);

/** A plugin that corrects by the IPCA, and charges 0,5% a month and a multa of 10%, both on the principal. */
const MORA = {
  correcao: ({ principal, variacao }) => principal.vezes(variacao('ipca')).arredondar(),
  juros: ({ principal, meses }) => principal.vezes('0.005').vezes(meses).arredondar(),
  multa: ({ principal }) => principal.vezes('0.1').arredondar(),
};

const ALUGUEL = { codigo: 'propria-1', nome: 'Aluguel', propria: true };

const regra = (encargo, percentual, mais = {}) =>
  lerRegraDeEncargo({
    encargo,
    percentual,
    base: encargo === 'correcao' ? null : 'lancado',
    inicio: '2020-01-01',
    fundamento: 'Lei 1',
    ...mais,
  });
const aoMes = (percentual, mais = {}) => regra('juros', percentual, { aplicacao: 'virada_do_mes', ...mais });
const peloIndice = (indice, mais = {}) => regra(indice === 'selic' ? 'juros' : 'correcao', null, { indice, ...mais });

const lei = (encargos, mora = undefined, parametros = []) =>
  regrasDeTeste(leiDeTeste({ mora, parametros }), {
    indices,
    receitas: [ALUGUEL],
    encargos: encargos.map((uma, n) => ({ id: String(n), ...uma })),
  });
const em = (regras, pagamento, mais = {}) => calcularEncargos(regras, { ...DEBITO, pagamento, ...mais });
const fases = (datas) => ({ fases: Object.entries(datas).map(([fase, desde]) => ({ fase, desde })) });

describe('when a rate of 1% applies', () => {
  test.each([
    ['imediato', { '2025-01-10': 0n, '2025-01-11': 1000n, '2025-06-10': 1000n }],
    ['virada_do_mes', { '2025-01-31': 0n, '2025-02-01': 1000n, '2025-03-31': 2000n }],
    ['fracao_do_mes', { '2025-01-11': 1000n, '2025-02-10': 1000n, '2025-02-11': 2000n }],
    ['mes_apos_30_dias', { '2025-02-08': 0n, '2025-02-09': 1000n, '2025-03-10': 1000n, '2025-03-11': 2000n }],
    ['taxa_diaria', { '2025-01-11': 1000n, '2025-01-25': 15_000n }],
    ['data_especifica', { '2025-02-28': 0n, '2025-03-01': 1000n, '2025-06-01': 1000n }],
  ])('%s', (aplicacao, esperado) => {
    const dataEspecifica = aplicacao === 'data_especifica' ? '2025-03-01' : null;
    const regras = lei(['multa', 'juros', 'custas'].map((qual) => regra(qual, '1', { aplicacao, dataEspecifica })));
    for (const [dia, valor] of Object.entries(esperado))
      expect({ dia, ...em(regras, dia) }).toMatchObject({
        dia,
        multa: valor,
        custas: valor,
        semTeto: { juros: valor },
      });
  });

  test('a month that begins on the 31st ends on the last day of February', () => {
    const regras = lei([regra('multa', '1', { aplicacao: 'fracao_do_mes' })]);
    const multa = (dia) => em(regras, dia, { vencimento: '2025-01-31' }).multa;
    expect(['2025-02-28', '2025-03-01', '2025-03-31', '2025-04-01'].map(multa)).toEqual([1000n, 2000n, 2000n, 3000n]);
  });

  test('a rate that repeats stops at its maximum', () => {
    const regras = lei([regra('multa', '0.33', { aplicacao: 'taxa_diaria', maximo: '10' })]);
    expect([em(regras, '2025-02-09').multa, em(regras, '2025-02-10').multa]).toEqual([9900n, 10_000n]);
  });
});

describe('what a rate applies to', () => {
  // On 10 March: 2,01% of correção and 10% of multa.
  const anteriores = [peloIndice('ipca'), regra('multa', '10')];

  test.each([
    ['lancado', 2000n],
    ['corrigido', 2040n],
    ['lancado_e_encargos', 2240n],
    ['encargos', 240n],
  ])('2%% of juros on %s', (base, juros) => {
    const regras = lei([...anteriores, aoMes('1', { base })]);
    expect(em(regras, '2025-03-10')).toMatchObject({ correcao: 2010n, multa: 10_000n, juros });
  });

  test('honorários fall on the debt with its charges, and custas on that with the honorários', () => {
    const tudo = { base: 'lancado_e_encargos' };
    const regras = lei([...anteriores, aoMes('1'), regra('honorarios', '10', tudo), regra('custas', '1', tudo)]);
    expect(em(regras, '2025-03-10')).toMatchObject({ honorarios: 11_401n, custas: 1254n, total: 126_665n });
  });

  test('no charge is worked out on a multa that an amnesty forgave', () => {
    const regras = lei([regra('multa', '10'), regra('honorarios', '10', { base: 'lancado_e_encargos' })]);
    expect(em(regras, '2025-03-10', { anistia: Decimal.de(60) })).toMatchObject({
      multa: 4000n,
      anistiado: 6000n,
      honorarios: 10_400n,
      total: 114_400n,
    });
  });
});

describe('juros', () => {
  test('three months at 1% are 3% simple, and 3,0301% compounded', () => {
    const juros = (capitalizado) => em(lei([aoMes('1', { capitalizado })]), '2025-04-10').juros;
    expect([juros(false), juros(true)]).toEqual([3000n, 3030n]);
  });

  test('thirty days at 0,1% compound to 3,0439%', () => {
    const regras = lei([regra('juros', '0.1', { aplicacao: 'taxa_diaria', capitalizado: true })]);
    expect(em(regras, '2025-02-09').semTeto.juros).toBe(3044n);
  });

  test('Lei 9.430, art. 61, §3º: by the SELIC, they are the sum of the months between and 1% for that of payment', () => {
    expect(em(lei([peloIndice('selic')]), '2025-04-15')).toMatchObject({ juros: 21_000n, tetoAplicado: false });
  });
});

describe('a delay that dates split', () => {
  const [ateFevereiro, desdeMarco] = [{ fim: '2025-02-28' }, { inicio: '2025-03-01' }];

  test('bears each rate for its own months', () => {
    expect(em(lei([aoMes('1', ateFevereiro), aoMes('2', desdeMarco)]), '2025-05-10').juros).toBe(1000n + 6000n);
  });

  test('compounds on the juros that came before', () => {
    const regras = lei([aoMes('1', ateFevereiro), aoMes('2', { ...desdeMarco, capitalizado: true })]);
    // 6,1208% of 1.010,00.
    expect(em(regras, '2025-05-10').juros).toBe(1000n + 6182n);
  });

  test("follows the plugin's rule before and after the staff's", () => {
    const regras = lei([aoMes('2', { ...desdeMarco, fim: '2025-03-31' })], MORA);
    expect(em(regras, '2025-05-10').juros).toBe(500n + 2000n + 1000n);
  });

  test('pays once for a month that two rules share, at the rate of the one under which it began', () => {
    const fracao = { aplicacao: 'fracao_do_mes' };
    const regras = lei([aoMes('1', { ...fracao, fim: '2025-01-31' }), aoMes('2', { ...fracao, inicio: '2025-02-01' })]);
    expect(em(regras, '2025-03-10').juros).toBe(1000n + 2000n);
  });

  test('is corrected by each index in turn, on what the last one left', () => {
    const regras = lei([peloIndice('ipca', ateFevereiro), peloIndice('igp-m', desdeMarco)]);
    // 1,01 × 1,02 × 1,02.
    expect(em(regras, '2025-04-10').correcao).toBe(5080n);
    // 1,02, and then the plugin's 1,01 × 1,01.
    expect(em(lei([peloIndice('igp-m', ateFevereiro)], MORA), '2025-04-10').correcao).toBe(4050n);
  });

  test('EC 113, art. 3º: the SELIC alone may take over from a date', () => {
    const regras = lei([regra('correcao', '0', desdeMarco), peloIndice('selic', desdeMarco)], MORA);
    expect(em(regras, '2025-05-10').semTeto).toEqual({ correcao: 1000n, juros: 500n + 30_000n });
  });

  test('reaches the maximum of a rule once, though another interrupts it', () => {
    const pausa = aoMes('0', { tributo: 'iptu', ...desdeMarco, fim: '2025-03-31' });
    expect(em(lei([aoMes('1', { maximo: '2' }), pausa]), '2025-06-10').juros).toBe(2000n);
  });

  test('keeps the multa of its due date', () => {
    const regras = lei([regra('multa', '2', { inicio: '2025-02-01' })], MORA);
    const multa = (vencimento) => em(regras, '2025-06-10', { vencimento }).multa;
    expect(['2025-01-31', '2025-02-03'].map(multa)).toEqual([10_000n, 2000n]);
  });
});

describe('phases', () => {
  const honorarios = lei([
    regra('honorarios', '10', { fase: 'divida_ativa' }),
    regra('honorarios', '20', { fase: 'execucao' }),
  ]);

  test('a phase counts from the next day, and its rule takes the place of the last one', () => {
    const caminho = fases({ divida_ativa: '2025-03-10', protesto: '2025-04-10', execucao: '2025-05-12' });
    const dias = ['2025-03-10', '2025-03-11', '2025-04-20', '2025-05-12', '2025-05-13'];
    expect(dias.map((dia) => em(honorarios, dia, caminho).honorarios)).toEqual([
      0n,
      10_000n,
      10_000n,
      10_000n,
      20_000n,
    ]);
  });

  test('a phase that the debt went back from leaves no charge', () => {
    const ida = fases({ divida_ativa: '2025-03-10', execucao: '2025-04-10' }).fases;
    const deVolta = (fase) => em(honorarios, '2025-06-10', { fases: [...ida, { fase, desde: '2025-05-10' }] });
    expect([deVolta('divida_ativa').honorarios, deVolta('exercicio').honorarios]).toEqual([10_000n, 0n]);
  });

  test('a suit with no protest before it bears the charges of the protest', () => {
    const regras = lei([regra('custas', '3', { fase: 'protesto' })]);
    expect(em(regras, '2025-06-10', fases({ divida_ativa: '2025-03-10', execucao: '2025-04-10' })).custas).toBe(3000n);
  });

  test('the juros of dívida ativa run only from the inscription', () => {
    const regras = lei([aoMes('1'), aoMes('2', { fase: 'divida_ativa' })]);
    expect(em(regras, '2025-05-10', fases({ divida_ativa: '2025-03-15' })).juros).toBe(2000n + 4000n);
  });

  test('a debt keeps the honorários in force when it was inscribed', () => {
    const regras = lei([
      regra('honorarios', '5', { fase: 'divida_ativa', fim: '2025-03-31' }),
      regra('honorarios', '10', { fase: 'divida_ativa', inicio: '2025-04-01' }),
    ]);
    const inscrito = (dia) => em(regras, '2025-06-10', fases({ divida_ativa: dia })).honorarios;
    expect(['2025-03-31', '2025-04-01'].map(inscrito)).toEqual([5000n, 10_000n]);
  });
});

describe('which debts a rule reaches', () => {
  test('one that names exercícios comes before one that does not, and goes by the exercício, not the due date', () => {
    const regras = lei([regra('multa', '2'), regra('multa', '5', { primeiroExercicio: 2022, ultimoExercicio: 2023 })]);
    const multa = (exercicio) => em(regras, '2025-03-10', { exercicio }).multa;
    expect([2021, 2022, 2023, 2024].map(multa)).toEqual([2000n, 5000n, 5000n, 2000n]);
  });

  test('one that names the tributo comes before one for all, and a later phase before both', () => {
    const regras = lei([
      regra('multa', '2'),
      regra('multa', '5', { tributo: 'iptu' }),
      regra('multa', '15', { fase: 'divida_ativa' }),
    ]);
    expect(em(regras, '2025-03-10').multa).toBe(5000n);
    expect(em(regras, '2025-03-10', fases({ divida_ativa: '2025-03-01' })).multa).toBe(15_000n);
  });

  test("a non-tax receita bears only the rules that name it, and none of the plugin's", () => {
    const aluguel = { tributo: ALUGUEL.codigo };
    expect(em(lei([regra('multa', '2')], MORA), '2025-03-10', aluguel)).toMatchObject({
      total: 100_000n,
      emAtraso: true,
    });
    expect(em(lei([regra('multa', '2'), aoMes('1', aluguel)], MORA), '2025-03-10', aluguel)).toMatchObject({
      correcao: 0n,
      multa: 0n,
      juros: 2000n,
    });
  });

  test("a debt older than the plugin's rule is charged once staff cover all three charges, and refused until then", () => {
    const antigas = ['multa', 'juros', 'correcao'].map((qual) =>
      regra(qual, qual === 'multa' ? '2' : '0', { inicio: '2010-01-01' }),
    );
    const total = (encargos) => em(lei(encargos, MORA), '2025-03-10', { vencimento: '2015-03-10' }).total;
    expect(total(antigas)).toBe(102_000n);
    expect(() => total(antigas.slice(0, 2))).toThrow(recusa('LEGISLACAO_INCOMPLETA', 'regra de mora'));
  });
});

describe('the national ceilings', () => {
  test('STF, Tema 1217: correção and juros stop at the SELIC, and honorários fall on what is left', () => {
    const regras = lei([peloIndice('ipca'), aoMes('8'), regra('honorarios', '10', { base: 'lancado_e_encargos' })]);
    expect(em(regras, '2025-03-10')).toMatchObject({
      teto: 11_000n,
      correcao: 2010n,
      juros: 8990n,
      tetoAplicado: true,
      semTeto: { juros: 16_000n },
      honorarios: 11_100n,
    });
  });

  test('STF, Tema 816: the multa stops at 20% of the corrected debt, in any phase', () => {
    const regras = lei([peloIndice('ipca'), regra('multa', '30', { fase: 'divida_ativa' })]);
    expect(em(regras, '2025-03-10', fases({ divida_ativa: '2025-03-01' })).multa).toBe(20_402n);
  });
});

test.each([
  ['indice', 'segue um índice', ['correcao', '1']],
  ['indice', 'já inclui a correção', ['correcao', null, { indice: 'selic' }]],
  ['indice', 'serve à correção', ['juros', null, { indice: 'ipca' }]],
  ['indice', 'Só a correção e os juros', ['multa', null, { indice: 'selic' }]],
  ['indice', 'não existe', ['correcao', null, { indice: 'ufir' }]],
  ['indice', 'não tem percentual', ['juros', '1', { indice: 'selic' }]],
  ['percentual', 'percentual ou um índice', ['multa', null]],
  ['percentual', 'de 0 a 100', ['multa', '-1']],
  ['percentual', 'CPC, art. 85, §3º', ['honorarios', '20.01']],
  ['maximo', 'CPC, art. 85, §3º', ['honorarios', '1', { aplicacao: 'virada_do_mes' }]],
  ['maximo', 'menor do que', ['multa', '5', { maximo: '2' }]],
  ['capitalizado', 'uma só vez', ['juros', '1', { capitalizado: true }]],
  ['dataEspecifica', 'Informe a data', ['multa', '1', { aplicacao: 'data_especifica' }]],
  ['dataEspecifica', 'Só se informa', ['multa', '1', { dataEspecifica: '2025-01-01' }]],
  ['fim', 'anterior ao início', ['multa', '1', { fim: '2019-12-31' }]],
  ['ultimoExercicio', 'anterior ao primeiro', ['multa', '1', { primeiroExercicio: 2025, ultimoExercicio: 2024 }]],
  ['primeiroExercicio', 'quatro dígitos', ['multa', '1', { primeiroExercicio: 25 }]],
  ['fundamento', 'Fundamento legal', ['multa', '1', { fundamento: ' ' }]],
])('a rule that makes no sense is refused at %s: %s', (campo, causa, declarada) => {
  expect(() => regra(...declarada)).toThrow(
    expect.objectContaining({ campo, message: expect.stringContaining(causa) }),
  );
});

test.each([
  ['encargos[0].percentual não serve', [honorariosDeExemplo('2020-01-01', 'execucao', '25')]],
  ['encargos[0].fase deve ser um destes', [honorariosDeExemplo('2020-01-01', 'ajuizado', '10')]],
  ['encargos[0].percentual deve ser um número em texto', [honorariosDeExemplo('2020-01-01', 'execucao', 10)]],
  ['encargos[0].tributo deve ser um destes: iptu', [regra('multa', '2', { tributo: 'itbi' })]],
  [
    'duas regras para o mesmo encargo em 01/01/2024',
    [regra('multa', '2'), regra('multa', '3', { inicio: '2024-01-01' })],
  ],
])("a plugin's faulty default is refused when it loads: %s", (causa, encargos) => {
  expect(() => validarLegislacao({ ...leiDeTeste(), encargos })).toThrow(recusa('PLUGIN_INVALIDO', causa));
});

test("an index that a rule follows is in use beside the plugin's, unless the rule has ended", () => {
  const regras = lei([peloIndice('igp-m', { fase: 'execucao' }), peloIndice('inpc', { fim: '2021-12-31' })], MORA);
  expect(indicesEmUso(regras)).toEqual(['selic', 'ipca', 'igp-m']);
});

describe('in words', () => {
  test.each([
    [
      aoMes('1', { capitalizado: true, fase: 'divida_ativa', fim: '2024-12-31', primeiroExercicio: 2021 }),
      'Juros de mora de 1% a cada virada do mês, com capitalização, sobre o valor lançado',
      'Vale para os dias de atraso de 01/01/2020 a 31/12/2024, depois de o débito ser inscrito em dívida ativa, do exercício de 2021 em diante.',
    ],
    [
      regra('multa', '0.33', { aplicacao: 'taxa_diaria', base: 'corrigido', maximo: '20' }),
      'Multa de mora de 0,33% ao dia, sobre o valor corrigido, até o máximo de 20%',
      'Vale para o débito vencido a partir de 01/01/2020.',
    ],
    [
      regra('custas', '0', { fase: 'execucao' }),
      'Sem custas processuais',
      'Vale para o débito ajuizado a partir de 01/01/2020.',
    ],
  ])('a rule says how it charges, and what it reaches: %#', (uma, ...frases) => {
    expect([comoSeCobra(uma), ondeVale(uma)]).toEqual(frases);
  });

  const honorarios = [
    regra('honorarios', '10', { fase: 'divida_ativa', fundamento: 'Lei 2' }),
    regra('honorarios', '20', { fase: 'execucao', fundamento: 'Lei 3.' }),
  ];
  const inscrito = { ...DEBITO, ...fases({ divida_ativa: '2025-03-10' }) };

  test('Lei 6.830, art. 2º, §5º, II and IV: on the day of inscription each charge has its start, method and legal basis', () => {
    const taxa = parametro.percentual({
      codigo: 'taxa',
      nome: 'Juros',
      padroes: [valorDeExemplo('2020-01-01', '0.5')],
    });
    const porExtenso = (valor) => ({ correcao: null, juros: `de ${valor(taxa)} ao mês`, multa: 'de 10%' });
    const regras = lei([...honorarios, peloIndice('selic', { inicio: '2025-06-01' })], { porExtenso }, [taxa]);
    expect(descreverMora(regras, inscrito, '2025-03-10')).toEqual([
      'Sem correção monetária.',
      'Multa de mora de 10%, desde o dia seguinte ao vencimento. Base legal: Lei de teste.',
      'Juros de mora de 0,5% ao mês, desde o dia seguinte ao vencimento e até 31/05/2025. Base legal: Lei de teste.',
      'Juros de mora pela SELIC, somada mês a mês, com 1% no mês do pagamento, sobre o valor lançado, desde 01/06/2025. Base legal: Lei 1.',
      'Honorários advocatícios de 10% sobre o valor lançado, uma só vez, desde 11/03/2025. Base legal: Lei 2.',
      'Honorários advocatícios de 20% sobre o valor lançado, uma só vez, se o débito for ajuizado. Nesse caso, esta regra substitui a anterior, e não se soma a ela. Base legal: Lei 3.',
      expect.stringMatching(/Tema 1217.*Tema 816/),
    ]);
  });

  test("a later phase's rule says that it replaces the one before it, where there is one", () => {
    const regras = lei([...honorarios, aoMes('1', { fase: 'protesto' })]);
    expect(descreverMora(regras, DEBITO, '2025-03-10').filter((frase) => frase.includes('se o débito for'))).toEqual([
      expect.stringContaining('a protesto. Daí em diante, esta regra substitui a anterior'),
      expect.stringContaining('em dívida ativa. Base legal'),
      expect.stringContaining('ajuizado. Nesse caso, esta regra substitui a anterior'),
    ]);
  });

  test("a plugin's rule that has no words is cited by name, and a receita with no rules is said to bear nothing", () => {
    expect(descreverMora(lei([]), DEBITO, '2025-03-10')[0]).toMatch(
      /^Correção monetária conforme a regra "Mora de teste"/,
    );
    expect(descreverMora(lei([]), { ...DEBITO, tributo: ALUGUEL.codigo }, '2025-03-10')).toEqual([
      'Sem correção monetária.',
      'Sem multa de mora.',
      'Sem juros de mora.',
    ]);
  });

  test('the explanation for the taxpayer has the honorários, why they are due, and each law that took part', () => {
    const frases = explicarEncargos(lei(honorarios), { ...inscrito, pagamento: '2025-03-11' });
    expect(frases.slice(1)).toEqual([
      'Há R$ 100,00 de honorários advocatícios, porque o débito foi inscrito em dívida ativa.',
      'Somando tudo, paga-se R$ 1.100,00.',
      'Base legal: Lei de teste.',
      'Base legal: Lei 2.',
    ]);
  });
});
