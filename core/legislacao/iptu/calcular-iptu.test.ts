import { apuracao, leiDeTeste, reais, recusa, regrasDeTeste } from '../lei-de-teste.js';
import { campoExtra, parametro, valorDeExemplo } from '../api.js';
import { calcularIptu, explicarMemoria } from '../index.js';

const imovel = {
  inscricao: '01.001',
  bairro: null,
  zona: '2',
  faceDeQuadra: null,
  areaTerreno: reais('1200.5'),
  fracaoIdeal: reais(1),
  areaConstruida: reais(0),
  anoConstrucao: null,
  uso: null,
  padrao: null,
  conservacao: null,
  situacao: 'meio',
  campos: {},
};
const calcularCom = (calcular, entrada) =>
  calcularIptu(regrasDeTeste(leiDeTeste({ calcular })), { imovel, exercicio: 2027, ...entrada });
const devolvendo = (mudancas, entrada) => calcularCom(() => apuracao(mudancas), entrada);
const vencimentos = ({ parcelas }) => parcelas.map(({ vencimento }) => vencimento);

test('the total is split into imposto and taxas, and the cota única takes its discount off it', () => {
  expect(devolvendo()).toMatchObject({
    imposto: 10000n,
    taxas: 2000n,
    total: 12000n,
    receitas: [
      { receita: 'iptu', valor: 10000n, descontoCotaUnica: 1000n },
      { receita: 'lixo', valor: 2000n, descontoCotaUnica: 0n },
    ],
    cotaUnica: { vencimento: '2027-01-31', valor: 11000n, desconto: 1000n },
  });
});

test('parcelas keep their day of the month past a short month', () => {
  expect(vencimentos(devolvendo())).toEqual(['2027-01-31', '2027-02-28', '2027-03-31']);
});

test("a first due date given by staff takes the place of the law's", () => {
  const iptu = devolvendo({}, { primeiroVencimento: '2027-11-05' });
  expect([iptu.cotaUnica.vencimento, ...vencimentos(iptu)]).toEqual([
    '2027-11-05',
    '2027-11-05',
    '2027-12-05',
    '2028-01-05',
  ]);
});

test('nothing is billed when nothing is owed', () => {
  const iptu = devolvendo({ receitas: { iptu: reais(0) }, cotaUnica: { descontos: {} } });
  expect(iptu).toMatchObject({ total: 0n, receitas: [], parcelas: [], cotaUnica: null });
});

test('a law may offer no cota única', () => {
  expect(devolvendo({ cotaUnica: null })).toMatchObject({ total: 12000n, cotaUnica: null });
});

test('an exercício is assessed by the formula in force on its 1 January', () => {
  const lei = leiDeTeste();
  const { formulas } = lei.tributos[0];
  formulas.push({
    ...formulas[0],
    versao: 2,
    inicio: '2027-01-02',
    calcular: () => apuracao({ valorVenal: reais(1) }),
  });
  const valorVenal = (exercicio) => calcularIptu(regrasDeTeste(lei), { imovel, exercicio }).valorVenal;
  expect([valorVenal(2027), valorVenal(2028)]).toEqual([1_000_000n, 100n]);
  expect(() => valorVenal(2019)).toThrow(recusa('LEGISLACAO_INCOMPLETA', 'fórmula de IPTU em vigor em 01/01/2019'));
  expect(() => valorVenal(27)).toThrow(recusa('ENTRADA_INVALIDA', 'quatro dígitos'));
});

test.each([
  ['receitas.iptu deu um valor negativo', { receitas: { iptu: reais('-0.01') } }],
  ['receitas.iptu tem fração de centavo', { receitas: { iptu: reais('100.001') } }],
  ['a receita "iss" não foi declarada', { receitas: { iss: reais(1) } }],
  ['valorVenal deve ser um Decimal', { valorVenal: 10.5 }],
  ['maior que a própria receita', { cotaUnica: { descontos: { lixo: reais(21) } } }],
  ['não deixa nada a pagar', { cotaUnica: { descontos: { iptu: reais(100), lixo: reais(20) } } }],
  ['falta "cotaUnica"', { cotaUnica: undefined }],
  ['beneficio.fundamento', { beneficio: { tipo: 'isencao', renuncia: reais(1) } }],
  ['parcelas.maximo', { parcelas: { ...apuracao().parcelas, maximo: 0 } }],
  ['parcelas.primeiroVencimento', { parcelas: { ...apuracao().parcelas, primeiroVencimento: '10/04/2027' } }],
  ['"beneficios" não existe', { beneficios: { tipo: 'isencao', fundamento: 'Lei', renuncia: reais(1) } }],
  ['"cotaUnica.vencimento" não existe', { cotaUnica: { descontos: {}, vencimento: '2027-01-10' } }],
  ['"parcelas.minimo" não existe', { parcelas: { ...apuracao().parcelas, minimo: 2 } }],
  ['"beneficio.valor" não existe', { beneficio: { tipo: 'isencao', fundamento: 'Lei', valor: reais(1) } }],
])('a faulty formula bills nothing: %s', (causa, mudancas) => {
  expect(() => devolvendo(mudancas)).toThrow(recusa('PLUGIN_INVALIDO', causa));
});

test('a formula that uses a float or is async is named as the one at fault', () => {
  expect(() => calcularCom(() => reais(1).vezes(0.5))).toThrow(recusa('PLUGIN_INVALIDO', '"IPTU de teste"'));
  expect(() => calcularCom(async () => apuracao())).toThrow(recusa('PLUGIN_INVALIDO', 'sem async'));
});

test('a building needs its use on record, and its year only if the law asks its age', () => {
  const casa = { ...imovel, areaConstruida: reais(50), uso: 'residencial', padrao: 'medio', conservacao: 'bom' };
  expect(devolvendo({}, { imovel: casa }).total).toBe(12000n);
  expect(() => devolvendo({}, { imovel: { ...casa, uso: null } })).toThrow(recusa('ENTRADA_INVALIDA', 'falta o uso'));
  expect(() => calcularCom(({ edificacao }) => edificacao.idade(), { imovel: casa })).toThrow(
    recusa('ENTRADA_INVALIDA', '01.001 tem área construída, mas falta o ano'),
  );
});

describe('the memória de cálculo', () => {
  const preco = parametro.tabela({
    codigo: 'preco',
    nome: 'Preço por zona',
    por: 'zona',
    unidade: 'R$/m²',
    padroes: [valorDeExemplo('2020-01-01', { 1: '20', 2: '10' })],
  });
  const alagavel = campoExtra({ nome: 'alagavel', rotulo: 'Alagável', tipo: 'booleano' });
  const lei = leiDeTeste({
    parametros: [preco],
    camposDoImovel: [alagavel],
    calcular({ imovel, valor, passo, campo }) {
      const fator = passo('Fator de alagamento', campo(alagavel) ? '0.5' : 1, '');
      const valorVenal = passo('Valor venal', imovel.areaTerreno.vezes(valor(preco).para(imovel.zona)).vezes(fator));
      return apuracao({ valorVenal });
    },
  });
  const daLei = {
    parametro: 'preco',
    inicio: '2027-01-01',
    fim: null,
    valor: { 2: '99' },
    fundamento: 'Lei',
    exemplo: false,
  };
  const comALei = regrasDeTeste(lei, { vigencias: [daLei] });

  test('tells what was read and computed at the time, whatever was entered since', () => {
    const entrada = { imovel: { ...imovel, campos: { alagavel: 'true' } }, exercicio: 2027 };
    const guardada = JSON.stringify(calcularIptu(regrasDeTeste(lei), entrada).memoria);
    expect(explicarMemoria(comALei, JSON.parse(guardada))).toEqual({
      formula: 'IPTU de teste, versão 1',
      fundamento: 'Lei de teste',
      entradas: [
        { rotulo: 'Exercício', valor: '2027' },
        { rotulo: 'Zona', valor: '2' },
        { rotulo: 'Área do terreno', valor: '1.200,5 m²' },
        { rotulo: 'Fração ideal', valor: '1' },
        { rotulo: 'Situação', valor: 'meio de quadra' },
        { rotulo: 'Área construída', valor: '0 m²' },
        { rotulo: 'Alagável', valor: 'sim' },
      ],
      parametros: [
        {
          nome: 'Preço por zona',
          valor: 'zona 2: R$ 10,00/m²',
          inicio: '2020-01-01',
          fundamento: expect.stringMatching(/exemplo/),
          exemplo: true,
        },
      ],
      passos: [
        { rotulo: 'Fator de alagamento', valor: '0,5' },
        { rotulo: 'Valor venal', valor: 'R$ 6.002,50' },
      ],
    });
  });

  test('stays readable after the plugin drops the formula and its parameter', () => {
    const { memoria } = calcularIptu(comALei, { imovel, exercicio: 2027 });
    const nova = leiDeTeste();
    nova.tributos[0].formulas[0].versao = 2;
    const regras = regrasDeTeste(nova, { vigencias: [{ ...daLei, id: memoria.valores[0][0] }] });
    expect(explicarMemoria(regras, memoria)).toMatchObject({
      formula: 'IPTU de teste, versão 1',
      fundamento: expect.stringContaining('não consta mais'),
      parametros: [{ nome: 'preco', fundamento: 'Lei' }],
    });
  });

  test('a result stops being an example once the town enters its own values', () => {
    expect([2026, 2027].map((exercicio) => calcularIptu(comALei, { imovel, exercicio }).exemplo)).toEqual([
      true,
      false,
    ]);
  });
});
