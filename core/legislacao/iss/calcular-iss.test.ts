import fc from 'fast-check';
import { deslocarMes } from '../../kernel/index.js';
import { Decimal, formulaDoIss, parametro, valorDoServico } from '../api.js';
import { explicarMemoria } from '../index.js';
import { leiDeTeste, recusa, regrasDeTeste } from '../lei-de-teste.js';
import { calcularIss, conferirDps, Criticas, NotaRecusada, vencimentoDoIss } from './index.js';

const [AQUI, BELEM, MANAUS] = ['1506807', '1501402', '1302603'];
const PESSOA = { cpfCnpj: '52998224725' };
const EMPRESA = { cpfCnpj: '11222333000181', endereco: { municipio: AQUI } };
const ESTRANGEIRA = { nif: '12-345', nome: 'Acme', endereco: { pais: 'US' } };

const lista = parametro.tabela({
  codigo: 'lista',
  nome: 'Alíquotas',
  papel: 'aliquota',
  porServico: true,
  unidade: '%',
  padroes: [
    {
      inicio: '2020-01-01',
      valor: { 1: '2', '1.02': '2.25', '4.01': '2.125', '7.02': '1', '8.01': '1.9', '8.02': '5.1' },
      fundamento: 'Lei 1/2019',
      exemplo: false,
    },
  ],
});

/** 5% unless the list says otherwise. Any deduction is allowed but in item 01, and substitutos withhold. */
function regrasCom({ presumidas = '0', livre = false, dia = 10, vigencias } = {}) {
  const {
    tributos: [iptu],
    municipio,
  } = leiDeTeste();
  const formula = formulaDoIss({
    nome: 'ISS de teste',
    versao: 1,
    inicio: '2020-01-01',
    fundamento: 'Lei de teste',
    calcular: ({ servico, tomador, valor }) => ({
      aliquota: valorDoServico(valor(lista), servico.item) ?? Decimal.de(5),
      deducoes: servico.item.startsWith('01') ? Decimal.ZERO : servico.deducoes.noMinimo(presumidas),
      retencaoObrigatoria: tomador.substituto,
    }),
    obrigacoes: () => ({
      diaDoVencimento: dia,
      diasParaCancelar: 1,
      diasParaSubstituir: 1,
      diasParaContestar: 1,
      simplesInformaAAliquota: livre,
      versaoAbrasf: '2.04',
    }),
  });
  const tributos = [{ ...iptu, codigo: 'iss', formulas: [formula] }];
  return regrasDeTeste({ municipio: { ...municipio, codigoIbge: AQUI }, tributos, parametros: [lista] }, { vigencias });
}

const REGRAS = regrasCom();

/** R$ 1.000,00 of 14.01, in March 2025, unless told otherwise. */
function calcular(informada = {}, { regras = REGRAS, substituto = false, ...prestador } = {}) {
  const criticas = new Criticas();
  const completa = { item: '14.01', valorServicos: 1000_00n, competencia: '2025-03-10', tomador: PESSOA, ...informada };
  const servico = {
    dps: conferirDps(criticas, completa, { hoje: '2040-01-01', municipio: AQUI }),
    prestador: { municipio: AQUI, regime: 'normal', simples: null, beneficios: [], ...prestador },
    tomadorSubstituto: substituto,
  };
  const { tributacao, memoria } = calcularIss(regras, servico, criticas);
  return { ...tributacao, memoria, alertas: criticas.alertas.map(({ codigo }) => codigo) };
}

/** The codes with which a note is refused. */
function erros(...nota) {
  try {
    calcular(...nota);
    return [];
  } catch (erro) {
    if (!(erro instanceof NotaRecusada)) throw erro;
    return erro.criticas.map(({ codigo }) => codigo);
  }
}

const com = (tipo, outros) => ({
  beneficios: [{ tipo, item: null, percentual: null, fundamento: 'Lei 2/2020', processo: null, ...outros }],
});

describe('the place of incidence', () => {
  const emBelem = {
    municipioDaPrestacao: BELEM,
    tomador: { ...EMPRESA, endereco: { municipio: MANAUS } },
    aliquota: '5',
  };

  test.each([
    ['14.01', AQUI, 'prestador'],
    ['04.22', AQUI, 'prestador'],
    ['12.13', AQUI, 'prestador'],
    ['07.02', BELEM, 'outro_municipio'],
    ['12.07', BELEM, 'outro_municipio'],
    ['17.05', MANAUS, 'outro_municipio'],
  ])('of %s, done in Belém for a customer in Manaus, is %s', (item, municipioDeIncidencia, recolhimento) => {
    expect(calcular({ ...emBelem, item })).toMatchObject({ municipioDeIncidencia, recolhimento });
  });

  test('of towing moved to the place of service in September 2025', () => {
    const em = (competencia) => calcular({ ...emBelem, item: '14.14', competencia }).municipioDeIncidencia;
    expect([em('2025-09-24'), em('2025-09-25')]).toEqual([AQUI, BELEM]);
  });

  test('may be repeated by the note, but not contradicted or left unknown', () => {
    expect(erros({ municipioDeIncidencia: AQUI })).toEqual([]);
    expect(erros({ municipioDeIncidencia: BELEM })).toEqual(['E310']);
    expect(erros({ item: '17.05' })).toEqual(['E59']);
  });

  test('when left unknown, does not let a note claim a dispensation unchecked', () => {
    expect(erros({ item: '17.05', exigibilidade: 'imunidade' })).toEqual(['E308']);
  });

  test('elsewhere, needs that town’s rate, from 2% to 5%', () => {
    const a = (aliquota) => erros({ ...emBelem, item: '11.02', aliquota });
    expect([null, '1.99', '2', '5', '5.01'].map(a)).toEqual([['E228'], ['E227'], [], [], ['E227']]);
  });

  test('of an import is the customer’s, who withholds', () => {
    const importado = calcular({ tomador: EMPRESA }, { municipio: null });
    expect(importado).toMatchObject({ municipioDeIncidencia: AQUI, recolhimento: 'retido', iss: 50_00n });
  });

  test('of an export is none, and the note must name a country', () => {
    const exportado = calcular({ exigibilidade: 'exportacao', tomador: ESTRANGEIRA });
    expect(exportado).toMatchObject({ municipioDeIncidencia: null, recolhimento: 'nao_devido', iss: 0n });
    expect(erros({ exigibilidade: 'exportacao' })).toEqual(['E285']);
    expect(calcular({ tomador: ESTRANGEIRA }).iss).toBe(50_00n);
  });
});

describe('the town’s rate', () => {
  test('is the subitem’s, or else the item’s', () => {
    expect(['01.02', '01.07', '14.01'].map((item) => calcular({ item }).iss)).toEqual([22_50n, 20_00n, 50_00n]);
  });

  test('may be repeated in any notation, and no other may be stated', () => {
    const a = (aliquota) => erros({ aliquota });
    expect(['5.0000', '0', '4.99', '0.05'].map(a)).toEqual([[], [], ['E165'], ['E165']]);
  });

  test('is cut to the two decimals that a note shows', () => {
    expect(calcular({ item: '04.01' })).toMatchObject({ aliquota: '2.12', iss: 21_20n });
    const a = (aliquota) => erros({ item: '04.01', aliquota });
    expect(['2.125', '2.12', '2.13', '2.14'].map(a)).toEqual([[], [], [], ['E165']]);
  });

  test('stops the note if it is outside the federal limits', () => {
    for (const item of ['08.01', '08.02'])
      expect(() => calcular({ item })).toThrow(recusa('LEGISLACAO_INCOMPLETA', 'fora dos limites'));
    expect(calcular({ item: '07.02' }).iss).toBe(10_00n);
  });

  test('gives an ISS rounded with ties to even, whatever the note says it is', () => {
    expect([calcular({ valorServicos: 10_10n }).iss, calcular({ valorServicos: 10_30n }).iss]).toEqual([50n, 52n]);
    expect(calcular({ valorIss: 1n })).toMatchObject({ iss: 50_00n, alertas: ['A14'] });
  });
});

describe('the Simples', () => {
  /** The same revenue in each month from `de` to `ate`, in reais. */
  function meses(de, ate, receita, folha = 0) {
    const mensal = { receita: BigInt(receita) * 100n, folha: BigInt(folha) * 100n };
    return de > ate ? [] : [[de, mensal], ...meses(deslocarMes(de, 1), ate, receita, folha)];
  }
  const optante = (faturamento, outros) => ({
    regime: 'simples',
    simples: {
      anexo: 'III',
      acimaDoSublimite: null,
      abertura: '2010-01-01',
      faturamento: new Map(faturamento),
      ...outros,
    },
  });
  const estavel = (receita, outros, folha) => optante(meses('2023-01', '2032-12', receita, folha), outros);
  const RETIDA = { tomador: EMPRESA, retencao: 'tomador' };

  test.each([
    ['III', 15_000, '2.01', '6% × 33.5%'],
    ['III', 25_000, '2.59', '8.08% × 32% = 2.5856%'],
    ['III', 100_000, '4.23', '13.03% × 32.5% = 4.23475%'],
    ['III', 250_000, '5', '16.812% × 33.5%, capped'],
    ['IV', 15_000, '2', '4.5% × 44.5% = 2.0025%'],
    ['IV', 50_000, '3.25', '8.13% × 40% = 3.252%'],
    ['V', 25_000, '2.81', '16.5% × 17% = 2.805%'],
  ])('in Annex %s, %i a month gives %s (%s)', (anexo, receita, aliquota) => {
    expect(calcular({}, estavel(receita, { anexo }))).toMatchObject({
      aliquota,
      recolhimento: 'simples',
      exemplo: false,
    });
  });

  test('moves Annex V to III once the payroll is 28% of the revenue', () => {
    const com = (folha) => calcular({}, estavel(25_000, { anexo: 'V' }, folha)).aliquota;
    expect([com(6999), com(7000)]).toEqual(['2.81', '2.59']);
  });

  test('takes a new company’s average month twelve times', () => {
    const nova = optante([...meses('2025-01', '2025-01', 20_000), ...meses('2025-02', '2025-02', 30_000)], {
      abertura: '2025-01-20',
    });
    expect(calcular({}, nova).aliquota).toBe('2.59');
  });

  test('in the first month goes by that month, and withholds 2%', () => {
    const nova = optante(meses('2025-03', '2025-03', 25_000), { abertura: '2025-03-01' });
    expect([calcular({}, nova).aliquota, calcular(RETIDA, nova).aliquota]).toEqual(['2.59', '2']);
  });

  test('withholds at the rate of the month before, and that is paid to the town', () => {
    const cresceu = optante([...meses('2024-01', '2025-01', 15_000), ...meses('2025-02', '2025-02', 135_000)]);
    expect(calcular({}, cresceu).aliquota).toBe('2.59');
    expect(calcular(RETIDA, cresceu)).toMatchObject({ iss: 20_10n, recolhimento: 'retido', valorLiquido: 979_90n });
  });

  test('takes a stated rate in two decimals, and a lower one only where the town allows', () => {
    const a = (aliquota, regras) => [{ aliquota }, { ...estavel(25_000), regras }];
    expect(['2.5856', '2.58', '3'].map((uma) => calcular(...a(uma)).iss)).toEqual([25_90n, 25_80n, 30_00n]);
    expect([erros(...a('2.57')), erros(...a('5.5'))]).toEqual([['E162'], ['E227']]);
    expect(calcular(...a('2.01', regrasCom({ livre: true }))).iss).toBe(20_10n);
  });

  test('of a company whose revenue is unknown needs a stated rate to be withheld', () => {
    expect(erros(RETIDA, { regime: 'simples' })).toEqual(['E163']);
    expect(calcular({ ...RETIDA, aliquota: '3.5' }, { regime: 'simples' }).iss).toBe(35_00n);
  });

  describe('leaves the ISS to the town, at the list’s rate,', () => {
    const em = (mes, prestador) => calcular({ item: '01.07', competencia: `${mes}-01` }, prestador);

    test('in the year after passing the sublimit', () => {
      expect(em('2025-01', estavel(300_000)).acimaDoSublimite).toBe(false);
      const passou = optante(meses('2024-01', '2024-12', 300_001));
      expect(em('2025-12', passou)).toMatchObject({ acimaDoSublimite: true, aliquota: '2', recolhimento: 'prestador' });
      expect(em('2026-01', passou).acimaDoSublimite).toBe(false);
    });

    test('in the month after passing it by more than a fifth, and no sooner', () => {
      const dispara = optante(meses('2025-01', '2025-12', 720_000));
      expect(em('2025-07', dispara)).toMatchObject({ acimaDoSublimite: false, aliquota: '5', recolhimento: 'simples' });
      expect(em('2025-08', dispara).acimaDoSublimite).toBe(true);
    });

    test('pro rata in the year of opening', () => {
      const com = (receita) => em('2025-01', optante(meses('2024-10', '2024-12', receita), { abertura: '2024-10-15' }));
      expect([com(300_000).acimaDoSublimite, com(300_001).acimaDoSublimite]).toEqual([false, true]);
    });

    test('or when the register says so, whatever the revenue', () => {
      expect(em('2025-03', estavel(1000, { acimaDoSublimite: true })).recolhimento).toBe('prestador');
      expect(em('2025-03', estavel(400_000, { acimaDoSublimite: false })).recolhimento).toBe('simples');
    });
  });

  test('is an example after 2026, and shrinks once from 2029', () => {
    const em = (competencia) => calcular({ competencia }, estavel(25_000));
    expect(em('2026-12-31').exemplo).toBe(false);
    expect(em('2027-01-01')).toMatchObject({ aliquota: '2.59', exemplo: true });
    expect(em('2029-01-01')).toMatchObject({ aliquota: '2.33', exemplo: true });
    expect(calcular({ competencia: '2032-01-01' }, estavel(250_000)).aliquota).toBe('3');
  });

  test('is the register’s word, not the note’s', () => {
    expect(erros({ optanteDoSimples: true })).toEqual(['E328']);
    expect(calcular({ optanteDoSimples: false }, estavel(25_000))).toMatchObject({
      aliquota: '2.59',
      alertas: ['A20'],
    });
  });
});

test.each([
  ['mei', 'E330'],
  ['estimativa', 'E332'],
  ['fixo', 'E333'],
])('the regime %s shows no ISS, and none is withheld from it', (regime, codigo) => {
  const nota = calcular({ tomador: EMPRESA, aliquota: '5' }, { regime, substituto: true });
  expect(nota).toMatchObject({ iss: 0n, retencao: 'nenhuma', recolhimento: regime, alertas: ['A15'] });
  expect(erros({ tomador: EMPRESA, retencao: 'tomador' }, { regime })).toEqual([codigo]);
});

describe('withholding', () => {
  test('is presumed of a substituto, and cannot be denied', () => {
    expect(calcular({ tomador: EMPRESA }, { substituto: true })).toMatchObject({
      recolhimento: 'retido',
      valorLiquido: 950_00n,
    });
    expect(erros({ tomador: EMPRESA, retencao: 'nenhuma' }, { substituto: true })).toEqual(['E242']);
  });

  test('is only by a company, and only of a tax that is due', () => {
    expect(erros({ retencao: 'tomador' })).toEqual(['E177']);
    expect(erros({ retencao: 'intermediario' })).toEqual(['E293']);
    expect(erros({ retencao: 'intermediario', intermediario: PESSOA })).toEqual(['E295']);
    expect(calcular({ retencao: 'intermediario', intermediario: EMPRESA }).recolhimento).toBe('retido');
    expect(erros({ tomador: EMPRESA, retencao: 'tomador' }, com('isencao'))).toEqual(['E329']);
  });

  test('does not reach a nota avulsa, which is paid first', () => {
    expect(calcular({ tomador: EMPRESA }, { avulso: true, substituto: true }).recolhimento).toBe('antecipado');
  });

  test('of federal taxes lowers what is received, and not the base', () => {
    const federais = { pis: 6_50n, cofins: 30_00n, csll: 10_00n, ir: 15_00n, inss: 110_00n, outrasRetencoes: 1_00n };
    expect(calcular({ ...federais, tomador: EMPRESA })).toMatchObject({ iss: 50_00n, valorLiquido: 827_50n });
    expect(erros(federais)).toEqual(['E241']);
    expect(erros({ tomador: EMPRESA, retencao: 'tomador', inss: 950_01n })).toEqual(['E176']);
  });
});

describe('the base', () => {
  test('loses the unconditional discount, and not the conditional one', () => {
    const nota = calcular({ descontoIncondicionado: 100_00n, descontoCondicionado: 50_00n });
    expect(nota).toMatchObject({ base: 900_00n, iss: 45_00n, valorLiquido: 850_00n });
  });

  test('loses only the deductions that the town allows', () => {
    expect(erros({ item: '01.02', deducoes: 1n })).toEqual(['E239']);
    expect(erros({ deducoes: 1000_01n })).toEqual(['E175']);
  });

  test.each([
    ['descontoIncondicionado', { descontoIncondicionado: 1000_01n }],
    ['deducoes', { deducoes: 1000_01n }],
    ['deducoes', { deducoes: 500_01n, descontoIncondicionado: 500_00n }],
  ])('blames %s when that takes it below zero', (campo, valores) => {
    const criticas = [expect.objectContaining({ codigo: 'E175', campo })];
    expect(() => calcular(valores)).toThrow(expect.objectContaining({ criticas }));
  });

  test('must still yield 2% of the price, but in 07.02, 07.05 and 16.01', () => {
    expect(calcular({ deducoes: 600_00n }).iss).toBe(20_00n);
    expect(erros({ deducoes: 600_01n })).toEqual(['E19']);
    expect(calcular({ item: '07.05', deducoes: 900_00n }).iss).toBe(5_00n);
  });

  test('loses what the town presumes only down to that floor, and never below zero', () => {
    const regras = regrasCom({ presumidas: '5000' });
    expect(calcular({}, { regras })).toMatchObject({ deducoes: 600_00n, iss: 20_00n });
    expect(calcular({ item: '07.05' }, { regras })).toMatchObject({ deducoes: 1000_00n, base: 0n });
  });
});

describe('a benefit', () => {
  test.each([
    ['isencao', AQUI],
    ['imunidade', null],
    ['nao_incidencia', null],
  ])('of %s applies by itself, and cannot be claimed without the town’s leave', (tipo, municipioDeIncidencia) => {
    const beneficio = { tipo, fundamento: 'Lei 2/2020' };
    expect(calcular({}, com(tipo))).toMatchObject({
      exigibilidade: tipo,
      iss: 0n,
      recolhimento: 'nao_devido',
      beneficio,
      municipioDeIncidencia,
    });
    expect(erros({ exigibilidade: tipo })).toEqual(['E308']);
    expect(erros({ exigibilidade: tipo }, com(tipo, { item: '01.07' }))).toEqual(['E308']);
  });

  test('of this town does not reach another’s tax', () => {
    const fora = { item: '11.02', municipioDaPrestacao: BELEM, aliquota: '4' };
    for (const tipo of ['isencao', 'reducao_de_aliquota', 'reducao_da_base'])
      expect(calcular(fora, com(tipo, { percentual: '50' }))).toMatchObject({ iss: 40_00n, beneficio: null });
  });

  test('that suspends the tax shows it, with its case, and does not charge it', () => {
    const suspensa = calcular({}, com('suspensao_judicial', { processo: '123' }));
    expect(suspensa).toMatchObject({ iss: 50_00n, recolhimento: 'suspenso', numeroDoProcesso: '123' });
    expect(erros({ exigibilidade: 'suspensao_judicial' }, com('suspensao_judicial'))).toEqual(['E314']);
  });

  test.each(['reducao_de_aliquota', 'reducao_da_base'])('of %s stops at the floor', (tipo) => {
    const de = (percentual, item = '14.01') => calcular({ item }, com(tipo, { percentual })).iss;
    expect([de('40'), de('90'), de('90', '16.01')]).toEqual([30_00n, 20_00n, 5_00n]);
  });
});

describe('the reform', () => {
  test.each([
    ['2028-12-31', '5', '2'],
    ['2029-01-01', '4.5', '1.8'],
    ['2030-06-01', '4', '1.6'],
    ['2031-06-01', '3.5', '1.4'],
    ['2032-12-31', '3', '1.2'],
  ])('on %s leaves %s of 5 points and %s of 2', (competencia, deCinco, deDois) => {
    expect(['14.01', '01.07'].map((item) => calcular({ item, competencia }).aliquota)).toEqual([deCinco, deDois]);
  });

  test('shrinks the rates of 2028, whatever is entered later', () => {
    const vigencias = [
      { parametro: 'lista', inicio: '2029-01-01', fim: null, valor: { 1: '5' }, fundamento: 'Lei', exemplo: false },
    ];
    expect(calcular({ item: '01.07', competencia: '2029-05-01' }, { regras: regrasCom({ vigencias }) }).aliquota).toBe(
      '1.8',
    );
  });

  test('ends the ISS in 2033', () => {
    const nota = calcular({ competencia: '2033-01-01', tomador: EMPRESA }, { substituto: true });
    expect(nota).toMatchObject({ exigibilidade: 'nao_incidencia', iss: 0n, recolhimento: 'nao_devido' });
    expect(nota.ibsCbs.base).toBe(1000_00n);
  });

  const CLASSIFICADA = { ibsCbs: { cst: '000', classificacao: '000001', operacao: '100301' } };

  test('shows IBS and CBS once they are required, or in 2026 if the note classifies itself', () => {
    const tem = (competencia, dps, prestador) => calcular({ competencia, ...dps }, prestador).ibsCbs !== null;
    expect([tem('2025-12-31', CLASSIFICADA), tem('2026-01-01', CLASSIFICADA)]).toEqual([false, true]);
    expect([tem('2026-09-30'), tem('2026-10-01')]).toEqual([false, true]);
    expect(['2026-12-31', '2027-01-01'].map((dia) => tem(dia, {}, { regime: 'simples' }))).toEqual([false, true]);
  });

  test('takes the ISS out of their base, and PIS and COFINS only in 2026', () => {
    const em = (competencia) => calcular({ competencia, tomador: EMPRESA, pis: 10_00n, cofins: 40_00n }).ibsCbs;
    expect(em('2026-10-01')).toMatchObject({
      base: 900_00n,
      ibsEstadual: { valor: 90n },
      ibsMunicipal: { valor: 0n },
      cbs: { valor: 8_10n },
    });
    expect(em('2027-01-01')).toMatchObject({
      base: 950_00n,
      ibsEstadual: { aliquota: '0.05' },
      ibsMunicipal: { aliquota: '0.05' },
    });
    expect([em('2026-10-01').exemplo, em('2027-01-01').exemplo]).toEqual([false, true]);
  });

  test.each([
    ['410', '410001'],
    ['200', '200002'],
    ['000', '200002'],
  ])('gives no amounts for CST %s and cClassTrib %s, whose effect is not known', (cst, classificacao) => {
    const ibsCbs = { cst, classificacao, operacao: '100301' };
    expect(calcular({ competencia: '2027-01-01', ibsCbs }).ibsCbs).toEqual({
      ...ibsCbs,
      ...{ consumidorFinal: null, municipio: AQUI, exemplo: false },
    });
  });

  test('has example figures that do not make examples of the town’s own papers', () => {
    const vigencias = [
      {
        parametro: 'validadeDaCertidao',
        inicio: '2020-01-01',
        fim: null,
        valor: 90,
        fundamento: 'Lei',
        exemplo: false,
      },
    ];
    expect(regrasCom({ vigencias }).temExemploEm('2027-01-01')).toBe(false);
  });
});

test('every fault of a note is told at once', () => {
  expect(erros({ municipioDeIncidencia: BELEM, retencao: 'tomador', aliquota: '3' })).toEqual(['E310', 'E177', 'E165']);
});

test('the memória cites the row of the list, and each step', () => {
  const { parametros, passos } = explicarMemoria(REGRAS, calcular({ item: '01.02' }).memoria);
  expect(parametros).toMatchObject([{ valor: expect.stringContaining('2,25%'), fundamento: 'Lei 1/2019' }]);
  expect(passos.slice(-3).map(({ valor }) => valor)).toEqual(['R$ 1.000,00', '2,25%', 'R$ 22,50']);
});

test('a due day that the next month lacks is its last', () => {
  const regras = regrasCom({ dia: 31 });
  expect(['2024-01', '2025-12'].map((mes) => vencimentoDoIss(regras, mes))).toEqual(['2024-02-29', '2026-01-31']);
});

test('whatever the amounts, a note adds up and keeps to the federal limits', () => {
  const parte = fc.bigInt(0n, 30n);
  const pontos = fc.integer({ min: 0, max: 100 }).map(String);
  const anos = fc.constantFrom(['2025-03-10', 10n], ['2029-03-10', 9n], ['2032-03-10', 6n]);
  const propriedade = (valorServicos, desconto, deduzido, daAliquota, daBase, [competencia, decimos]) => {
    const descontoIncondicionado = (valorServicos * desconto) / 100n;
    const preco = valorServicos - descontoIncondicionado;
    const beneficios = [
      ...com('reducao_de_aliquota', { percentual: daAliquota }).beneficios,
      ...com('reducao_da_base', { percentual: daBase }).beneficios,
    ];
    const regras = regrasCom({ presumidas: Decimal.deCentavos((preco * deduzido) / 30n) });
    const dps = { valorServicos, descontoIncondicionado, competencia, tomador: EMPRESA, retencao: 'tomador' };
    const { base, deducoes, reducaoDaBase, aliquota, iss, valorLiquido } = calcular(dps, { beneficios, regras });

    expect([base, deducoes, reducaoDaBase].filter((valor) => valor < 0n)).toEqual([]);
    expect(base + deducoes + reducaoDaBase).toBe(preco);
    expect(valorLiquido + iss).toBe(preco);
    // In ten-thousandths of a centavo.
    const exato = base * Decimal.de(aliquota).emCentavos();
    expect(Math.abs(Number(iss * 10_000n - exato))).toBeLessThanOrEqual(5000);
    expect(exato).toBeGreaterThanOrEqual(preco * 20n * decimos);
    expect(exato).toBeLessThanOrEqual(preco * 50n * decimos);
  };
  fc.assert(fc.property(fc.bigInt(1n, 1_999_999_999_80n), parte, parte, pontos, pontos, anos, propriedade));
});

test('a note is refused if the town would bill more ISS than the ten digits of a boleto hold', () => {
  // At 5%, R$ 1.999.999.999,80 owes 99.999.999,99.
  expect(calcular({ valorServicos: 1_999_999_999_80n }).iss).toBe(99_999_999_99n);
  const demais = { valorServicos: 2_000_000_000_00n };
  expect(erros(demais)).toEqual(['E100']);
  expect(() => calcular({ ...demais, tomador: EMPRESA, retencao: 'tomador' })).toThrow(
    /só comporta R\$\s99\.999\.999,99/,
  );
  expect(erros(demais, com('imunidade'))).toEqual([]);
});
