import fc from 'fast-check';
import { flatLaw } from '../../../test/flat-law.js';
import { PROGRAMA } from '../../../test/parcelamento.js';
import { Recusa, somar, somarDias, tentar } from '../../kernel/index.js';
import { programaCompleto, Regras, vigenciasPadrao } from '../../legislacao/index.js';
import { aplicar } from '../arrecadacao/aplicar.js';
import { emItens } from '../guias/index.js';
import { Saldos, totalDe } from '../debitos/index.js';
import { AcordosEmMemoria } from './acordos.js';
import { cronogramaDe, valorDe } from './cronograma.js';
import { foraDoPrograma, impedimentosDoPrograma } from './elegibilidade.js';
import { abatimentoDe, montarPlano } from './plano.js';
import { propor } from './proposta.js';
import { custoEm } from './resto.js';
import { descumprimentoEm, termosDe } from './termos.js';

const HOJE = '2025-07-10';
const vigencias = vigenciasPadrao(flatLaw.legislacao).map((vigencia, id) => ({ ...vigencia, id: String(id) }));
const regras = new Regras(flatLaw.legislacao, { vigencias, indices: [], feriados: [] });
const programa = (mudancas = {}) => programaCompleto({ ...PROGRAMA, exemplo: false, ...mudancas });
const divida = (principal, multa = 0n, acordosAnteriores = 0) => ({
  acordosAnteriores,
  linhas: [
    { debitoId: 'a', receita: 'iptu', componente: 'principal', valor: principal },
    { debitoId: 'a', receita: 'iptu', componente: 'multa', valor: multa },
  ],
});
const valores = ({ cronograma }) => cronograma.map(valorDe);

describe('the schedule', () => {
  const escolha = { entrada: 20000n, prestacoes: 4, primeiroVencimento: '2025-01-31' };

  test('under compound interest is the Price table', () => {
    // 1.000,00 × 0,02 ÷ (1 − 1,02⁻⁴) = 262,62
    const cronograma = cronogramaDe(120000n, escolha, { jurosAoMes: '2', capitalizados: true });
    expect(cronograma.map(valorDe)).toEqual([20000n, 26262n, 26262n, 26262n, 26262n]);
  });

  test('under simple interest has equal instalments whose present values are the debt', () => {
    // 1.000,00 ÷ (1/1,02 + 1/1,04 + 1/1,06 + 1/1,08) = 262,38
    const cronograma = cronogramaDe(120000n, escolha, { jurosAoMes: '2', capitalizados: false });
    expect(cronograma.map(valorDe)).toEqual([20000n, 26238n, 26238n, 26238n, 26238n]);
  });

  test('keeps its day of the month, or the last of a shorter one', () => {
    const cronograma = cronogramaDe(120000n, escolha, { jurosAoMes: '0', capitalizados: false });
    expect(cronograma.map(({ vencimento }) => vencimento.slice(5))).toEqual([
      '01-31',
      '02-28',
      '03-31',
      '04-30',
      '05-31',
    ]);
  });
});

describe('a programme', () => {
  const faixas = [
    { ate: 1, multa: '100' },
    { ate: 6, multa: '50' },
  ];

  test.each([
    [1, 20000n],
    [2, 10000n],
    [6, 10000n],
    [7, 0n],
  ])('CTN 155-A, § 1º: in %i instalments waives only what its band says', (prestacoes, desconto) => {
    expect(propor(programa({ faixas }), [divida(100000n, 20000n)], { prestacoes }, HOJE)).toMatchObject({
      desconto,
      total: 120000n - desconto,
    });
  });

  test('asks no down payment and no interest of who pays at once', () => {
    const proposta = propor(
      programa({ entradaMinima: '10', jurosAoMes: '1' }),
      [divida(100000n)],
      { prestacoes: 1 },
      HOJE,
    );
    expect(valores(proposta)).toEqual([100000n]);
  });

  test('asks more down of a debt that was in an agreement before, and never less than an instalment', () => {
    const exigente = programa({ entradaMinima: '2', entradaNoReparcelamento: '25', prestacaoMinima: '50' });
    const entrada = (anteriores) =>
      propor(exigente, [divida(100000n, 0n, anteriores)], { prestacoes: 2 }, HOJE).entrada;
    expect([entrada(0), entrada(1)]).toEqual([5000n, 25000n]);
  });

  test.each([
    [{ prestacoes: 13 }, 'aceita de 1 a 12 prestações'],
    [{ prestacoes: 10 }, 'abaixo do mínimo de R$ 100,00'],
    [{ prestacoes: 2, entrada: 9999n }, 'ao menos R$ 100,00'],
    [{ prestacoes: 2, entrada: 100000n }, 'menor que a dívida'],
    [{ prestacoes: 2, primeiroVencimento: '2025-08-12' }, 'entre hoje e 11/08/2025'],
    [{ prestacoes: 2, primeiroVencimento: '2025-07-09' }, 'entre hoje e 11/08/2025'],
  ])('refuses %p', (pretensao, mensagem) => {
    const exigente = programa({ entradaMinima: '10', prestacaoMinima: '100' });
    expect(() => propor(exigente, [divida(100000n)], pretensao, HOJE)).toThrow(mensagem);
  });

  const debito = {
    descricao: 'IPTU 2024',
    tributo: 'iptu',
    exercicio: 2024,
    vencimento: '2024-03-10',
    fase: 'exercicio',
    acordosAnteriores: 0,
  };

  test.each([
    [{ tributos: ['iss'] }, {}, 'não abrange IPTU'],
    [{ fases: ['divida_ativa'] }, {}, 'ainda não foram inscritos'],
    [{ primeiroExercicio: 2025 }, {}, 'de 2025 em diante'],
    [{ ultimoExercicio: 2023 }, {}, 'até 2023'],
    [{ vencidosAte: '2024-03-09' }, {}, 'venceu até 09/03/2024'],
    [{}, { vencimento: HOJE }, 'só aceita débitos vencidos'],
    [{}, { acordosAnteriores: 1 }, 'já foram parcelados'],
    [{ reparcelamentos: 1 }, { acordosAnteriores: 2 }, 'só aceita 1 reparcelamento'],
  ])('with %p leaves out a debt with %p', (condicoes, seus, motivo) => {
    expect(foraDoPrograma(regras, programa(condicoes), { ...debito, ...seus }, HOJE)).toContain(motivo);
  });

  test('takes a debt on the very edge of each of its bounds', () => {
    const justo = programa({
      primeiroExercicio: 2024,
      ultimoExercicio: 2024,
      vencidosAte: '2024-03-10',
      reparcelamentos: 1,
      pessoa: 'fisica',
    });
    expect(impedimentosDoPrograma(regras, justo, '52998224725', [{ ...debito, acordosAnteriores: 1 }], HOJE)).toEqual(
      [],
    );
  });

  test.each([
    [{ pessoa: 'juridica' }, '52998224725', 'só para pessoas jurídicas'],
    [{}, null, 'pede o CPF ou o CNPJ'],
    [{ misturaTributos: false }, '52998224725', 'não mistura tributos'],
  ])('with %p refuses the debts of %p', (condicoes, cpfCnpj, motivo) => {
    const debitos = [debito, { ...debito, tributo: 'iss' }];
    expect(impedimentosDoPrograma(regras, programa(condicoes), cpfCnpj, debitos, HOJE)).toEqual([
      expect.stringContaining(motivo),
    ]);
  });
});

test('the terms are broken by so many overdue instalments, or by one that is late for more than so many days', () => {
  const termos = termosDe(programa({ prestacoesParaRescindir: 2, diasParaRescindir: 60 }), 3);
  const em = (dia, ...vencimentos) =>
    descumprimentoEm(
      regras,
      termos,
      vencimentos.map((vencimento) => ({ vencimento })),
      dia,
    );
  // 11 October is a Saturday.
  expect([em('2025-10-13', '2025-09-11', '2025-10-11'), em('2025-10-14', '2025-09-11', '2025-10-11')]).toEqual([
    undefined,
    '2 prestações em atraso',
  ]);
  expect([em('2025-10-10', '2025-08-11'), em('2025-10-11', '2025-08-11')]).toEqual([
    undefined,
    'uma prestação com 61 dias de atraso',
  ]);
});

test("STF, Tema 1217: a late instalment's juros never pass the SELIC", () => {
  const termos = termosDe(programa({ multaPorAtraso: '0', jurosPorMesDeAtraso: '5' }), 1);
  const prestacao = {
    numero: 1,
    meses: 0,
    vencimento: '2025-08-11',
    amortizacao: 10000n,
    juros: 0n,
    resto: [{ valor: 10000n }],
  };
  // In the month after the due date the federal method gives just its 1%.
  expect(custoEm(regras, termos, prestacao, '2025-09-15')).toBe(10100n);
});

describe('any plan', () => {
  const centavos = (max) => fc.bigInt({ min: 0n, max });
  const percentual = fc.constantFrom('0', '33.3333', '50', '100');
  const dividas = fc
    .array(
      fc.array(fc.tuple(fc.oneof(centavos(3n), centavos(500000n)), centavos(9000n), centavos(9000n), centavos(9000n)), {
        minLength: 1,
        maxLength: 2,
      }),
      { minLength: 1, maxLength: 5 },
    )
    .map((debitos) =>
      debitos.map((receitas, id) => ({
        acordosAnteriores: 0,
        linhas: receitas.flatMap(([principal, ...encargos], receita) =>
          [principal + 1n, ...encargos].map((valor, componente) => ({
            debitoId: `d${id}`,
            receita: `r${receita}`,
            componente: ['principal', 'multa', 'juros', 'honorarios'][componente],
            valor,
          })),
        ),
      })),
    );
  const condicoes = fc.record({
    faixas: fc.tuple(fc.record({ ate: fc.constant(12), multa: percentual, juros: percentual, honorarios: percentual })),
    entradaMinima: fc.constantFrom('0', '7.5'),
    jurosAoMes: fc.constantFrom('0', '0.0001', '1.25'),
    capitalizados: fc.boolean(),
    imputacao: fc.constantFrom('mais_antigo', 'proporcional'),
    jurosPorMesDeAtraso: fc.constant('1'),
  });
  const acordos = fc
    .tuple(dividas, condicoes, fc.integer({ min: 1, max: 12 }))
    .map(([dividas, condicoes, prestacoes]) => ({
      dividas,
      proposta: tentar(() => propor(programa(condicoes), dividas, { prestacoes }, HOJE)),
    }))
    .filter(({ proposta }) => !(proposta instanceof Recusa))
    .map((acordo) => ({
      ...acordo,
      plano: montarPlano(acordo.proposta.debitos, acordo.proposta.cronograma, acordo.proposta.termos),
    }));

  const porLinha = (linhas, valorDa) => {
    const somas = {};
    for (const linha of linhas) {
      const chave = [linha.debitoId, linha.receita, linha.componente].join();
      if (valorDa(linha) !== 0n) somas[chave] = (somas[chave] ?? 0n) + valorDa(linha);
    }
    return somas;
  };

  test('shares out every line and every discount, to the centavo', () => {
    fc.assert(
      fc.property(acordos, ({ dividas, proposta, plano }) => {
        const linhas = plano.flatMap((prestacao) => prestacao.linhas);
        expect(porLinha(linhas, ({ valor, abatimento }) => valor + abatimento)).toEqual(
          porLinha(
            dividas.flatMap((uma) => uma.linhas),
            ({ valor }) => valor,
          ),
        );
        expect(linhas.filter(({ valor, abatimento }) => valor < 0n || abatimento < 0n)).toEqual([]);
        expect(plano.map((prestacao) => totalDe(prestacao.linhas))).toEqual(
          plano.map(({ amortizacao }) => amortizacao),
        );
        expect([abatimentoDe(linhas), somar(plano, valorDe)]).toEqual([proposta.desconto, proposta.total]);
      }),
      { numRuns: 300 },
    );
  });

  const pagamentos = fc.array(
    fc.record({ qual: fc.nat(12), milesimos: fc.bigInt({ min: 0n, max: 1300n }), dias: fc.nat(40) }),
    { maxLength: 25 },
  );

  test('is settled exactly by payments in any order and any split, early or late', () => {
    fc.assert(
      fc.property(acordos, pagamentos, ({ proposta, plano }, pagamentos) => {
        const todas = proposta.debitos.flat();
        const saldos = new Saldos(todas.filter(({ componente }) => componente === 'principal'));
        const parcelamento = { termos: proposta.termos, rescindidoEm: null };
        const prestacoes = plano.map((uma, id) => ({
          ...uma,
          id: `p${id}`,
          linhas: uma.linhas.map((linha) => ({ ...linha, prestacaoId: `p${id}` })),
        }));
        const cobradas = prestacoes.map((prestacao) => [
          prestacao.id,
          [{ parcelamento, prestacao, naGuia: { ...prestacao, multa: 0n } }],
        ]);
        const acordos = new AcordosEmMemoria(regras, new Map(cobradas), (id) => saldos.de(id));
        const cenario = { regras, acordos, debitoDe: () => ({ concessoes: [] }), saldoDe: () => [] };
        const razao = [];
        let [dia, recebido] = [HOJE, 0n];
        const pagar = (prestacao, valor) => {
          const itens = emItens(prestacao.linhas.filter((linha) => linha.valor > 0n));
          const guia = {
            ...prestacao,
            itens,
            tipo: 'parcelamento',
            valor: valorDe(prestacao),
            contribuinteId: 'maria',
            sobrasPara: [],
            substitutos: new Map(),
          };
          const feitos = aplicar({ valor, pagoEm: dia }, guia, cenario);
          feitos.push(...acordos.abatimentos(guia, dia, feitos));
          saldos.somar(feitos);
          acordos.somar(feitos);
          razao.push(...feitos);
          recebido += valor;
        };
        for (const { qual, milesimos, dias } of pagamentos) {
          const prestacao = prestacoes[qual % prestacoes.length];
          dia = somarDias(dia, dias);
          pagar(prestacao, (valorDe(prestacao) * milesimos) / 1000n);
        }
        for (const prestacao of prestacoes.toReversed()) pagar(prestacao, valorDe(prestacao) * 2n);

        const doPlano = (...tipos) => razao.filter(({ tipo, prestacaoId }) => prestacaoId && tipos.includes(tipo));
        expect(porLinha(doPlano('pagamento', 'perdao'), ({ valor }) => -valor)).toEqual(
          porLinha(todas, ({ valor }) => valor),
        );
        expect(porLinha(doPlano('abatimento'), ({ valor }) => -valor)).toEqual(
          porLinha(todas, ({ abatimento }) => abatimento),
        );
        expect(-totalDe(razao.filter(({ tipo }) => tipo === 'pagamento'))).toBe(recebido);
        expect(totalDe(razao.filter(({ componente }) => componente && componente !== 'principal'))).toBe(0n);
      }),
      { numRuns: 200 },
    );
  });
});
