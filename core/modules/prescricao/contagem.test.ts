import fc from 'fast-check';
import { CalendarioBancario, comparar, somarDias, somarMeses } from '../../kernel/index.js';
import { CAUSAS } from './causas.js';
import { emOrdem } from './contagem.js';
import { duvidasDe, prazoComDuvida } from './prazo.js';
import { raciocinioDe, ressalvasDe } from './raciocinio.js';

/** Every day is a business day here, but for the test of CTN 210. */
const SEM_FERIADOS = { primeiroDiaUtil: (dia) => dia };

const marco = (causa, dia, vinculoId = null) => ({ tipo: 'marco', causa, dia, referencia: 'Prova', vinculoId });
const suspensao = (causa, dia, levantadoEm = null, vinculoId = null) => ({
  tipo: 'suspensao',
  causa,
  dia,
  levantadoEm,
  processo: '1/2022',
  vinculoId,
});

/** IPTU due on 10 March 2021. With no other fact, its last day is 10 March 2026. */
const historia = (fatos = [], outros = {}) => ({
  tributo: 'iptu',
  tributaria: true,
  declarado: false,
  exercicio: 2021,
  vencimento: '2021-03-10',
  lancadoEm: '2021-01-15',
  primeiraNotificacao: '2021-01-20',
  ultimaNotificacao: '2021-01-20',
  fatos,
  ...outros,
});

function em(hoje, fatos, outros, calendario = SEM_FERIADOS) {
  const dados = [historia(fatos, outros), hoje, calendario];
  return { ...prazoComDuvida(...dados), duvidas: duvidasDe(...dados), passos: raciocinioDe(...dados) };
}

const certo = (ultimoDia) => ({ ultimoDia, ultimoDiaNaDuvida: ultimoDia, duvidas: [] });
const duvidoso = (ultimoDia, ultimoDiaNaDuvida, ...duvidas) => ({ ultimoDia, ultimoDiaNaDuvida, duvidas });
const PARADO = { ultimoDia: null, prescrito: false, situacao: 'parada' };

test('CTN 174: a debt can be collected for five years from its final constitution, the last day included', () => {
  expect(em('2026-03-10')).toMatchObject({ ...certo('2026-03-10'), prescrito: false, situacao: 'correndo' });
  expect(em('2026-03-11')).toMatchObject({ prescrito: true, situacao: 'consumada' });
});

test('STJ, Tema 980: for IPTU the count starts the day after the due date, and not when the carnê was posted', () => {
  expect(em('2022-01-01').passos).toEqual([
    expect.objectContaining({
      dia: '2021-03-10',
      ultimoDia: '2026-03-10',
      texto: expect.stringContaining('As parcelas que o carnê oferece sem pedido não interrompem'),
      fundamento: 'CTN, art. 174; STJ, Tema 980',
    }),
  ]);
});

test('CTN 174 and 160: a notice after the due date starts the count, perhaps only after 30 days to pay', () => {
  const avisado = (dia) => ({ primeiraNotificacao: dia, ultimaNotificacao: dia });
  expect(em('2022-01-01', [], avisado('2021-06-01'))).toMatchObject(
    duvidoso('2026-06-01', '2026-07-01', 'notificacao'),
  );
  // The right to assess 2021 lapsed with 2026.
  expect(em('2027-02-01', [], avisado('2027-01-05'))).toMatchObject({ ...certo('2026-03-10'), situacao: 'consumada' });
});

test('a debt recorded after its due date, with no notice, is in doubt until five years from its recording', () => {
  const tardio = { lancadoEm: '2025-01-15', primeiraNotificacao: null, ultimaNotificacao: null };
  expect(em('2026-06-01', [], tardio)).toMatchObject({
    ...duvidoso('2026-03-10', '2030-02-14', 'notificacao'),
    prescrito: true,
    situacao: 'em_duvida',
  });
});

test('STJ, Súmula 436: a declared debt counts from its due date, with no notice', () => {
  const iss = { tributo: 'iss', declarado: true, primeiraNotificacao: '2023-01-01', ultimaNotificacao: '2023-01-01' };
  expect(em('2024-01-01', [], iss)).toMatchObject(certo('2026-03-10'));
});

test('STJ, Súmula 622: a disputed assessment starts to prescribe once the dispute and the time to pay are over', () => {
  const disputa = suspensao('impugnacao', '2021-02-20', '2024-05-01');
  expect(em('2024-04-30', [disputa])).toMatchObject(PARADO);
  expect(em('2024-07-01', [disputa])).toMatchObject(duvidoso('2029-04-30', '2029-05-31', 'contencioso'));
  expect(em('2024-07-01', [disputa, marco('constituicao_definitiva', '2024-05-21')])).toMatchObject(
    certo('2029-05-21'),
  );
});

test.each(['reconhecimento', 'protesto_judicial', 'mora_judicial'])(
  'CTN 174, parágrafo único: %s restarts the five years',
  (causa) => expect(em('2024-01-01', [marco(causa, '2023-08-15')])).toMatchObject(certo('2028-08-15')),
);

test('STJ, Súmula 653: a request for instalments restarts the clock, though no agreement follows', () => {
  expect(em('2024-01-01', [marco('pedido_de_parcelamento', '2022-11-03')])).toMatchObject(certo('2027-11-03'));
});

test('LC 208/2024: a protest at the notary restarts the clock only from 3 July 2024', () => {
  const antes = em('2025-01-01', [marco('protesto', '2024-07-02')]);
  expect(antes).toMatchObject(certo('2026-03-10'));
  expect(antes.passos[1]).toMatchObject({ conta: false, texto: 'Só interrompe a prescrição desde 03/07/2024.' });
  expect(em('2025-01-01', [marco('protesto', '2024-07-03')])).toMatchObject(certo('2029-07-03'));
});

test.each(['mediacao', 'arbitragem', 'extincao_sem_devedor_ou_bens', 'habilitacao', 'execucao_extrajudicial'])(
  'LC 236/2026: %s restarts the clock from 4 September 2026, and is marked as not checked against the text',
  (causa) => {
    const com = (dia) => em('2026-12-01', [marco(causa, dia)], { vencimento: '2022-03-10', exercicio: 2022 });
    expect(com('2026-09-03')).toMatchObject(certo('2027-03-10'));
    expect(com('2026-09-04')).toMatchObject(certo('2031-09-04'));
    expect(com('2026-09-04').passos.map(({ conferido }) => conferido)).toEqual([true, false]);
  },
);

test('STJ: the clock stands still while an agreement runs, and starts afresh on default', () => {
  const pedido = marco('pedido_de_parcelamento', '2022-01-10', 'a');
  expect(em('2029-01-01', [pedido, suspensao('parcelamento', '2022-01-10', null, 'a')])).toMatchObject(PARADO);
  // An instalment fell due unpaid on 10 May, and the rescission came on 1 September.
  const acordo = suspensao('parcelamento', '2022-01-10', '2023-09-01', 'a');
  expect(em('2024-01-01', [pedido, acordo, marco('rescisao_do_parcelamento', '2023-05-10', 'a')])).toMatchObject(
    duvidoso('2028-05-10', '2028-08-31', 'rescisao'),
  );
});

test('an agreement made outside Erário, known only as a suspension, also starts the clock afresh', () => {
  expect(em('2024-01-01', [suspensao('parcelamento', '2022-01-10', '2023-02-01')])).toMatchObject(certo('2028-01-31'));
});

test('CTN 151: a suspension adds its days, and the days that two share count once', () => {
  const liminar = suspensao('tutela', '2022-01-01', '2022-01-31');
  expect(em('2022-01-30', [liminar])).toMatchObject(PARADO);
  expect(em('2022-01-31', [liminar])).toMatchObject(certo('2026-04-09'));
  expect(em('2023-01-01', [liminar, suspensao('deposito', '2022-01-21', '2022-02-10')])).toMatchObject(
    certo('2026-04-19'),
  );
});

test('a prorrogação before the due date moves the start; after it, it may only have stopped the clock', () => {
  const prorrogada = (dia) => em('2022-06-01', [{ tipo: 'prorrogacao', dia, vencimento: '2022-03-31' }]);
  expect(prorrogada('2021-03-01')).toMatchObject(certo('2027-03-31'));
  expect(prorrogada('2022-03-01')).toMatchObject(duvidoso('2026-04-10', '2027-03-31', 'prorrogacao'));
});

test('CTN 156, V: a fact on the last day counts, and one after it revives nothing', () => {
  expect(em('2026-06-01', [marco('reconhecimento', '2026-03-10')])).toMatchObject(certo('2031-03-10'));
  const tarde = em('2026-06-01', [
    marco('pedido_de_parcelamento', '2026-03-11'),
    suspensao('parcelamento', '2026-03-11'),
    marco('ajuizamento', '2026-04-01'),
  ]);
  expect(tarde).toMatchObject({ ...certo('2026-03-10'), situacao: 'consumada' });
  expect(tarde.passos.map(({ conta }) => conta)).toEqual([true, false, false, false]);
});

test('Lei 6.830/80, art. 2º, § 3º: inscription adds 180 days to a non-tax debt, once, and none to a tax', () => {
  const inscricoes = [marco('inscricao', '2022-02-01'), marco('inscricao', '2023-02-01')];
  expect(em('2024-01-01', inscricoes, { tributaria: false })).toMatchObject(certo('2026-09-06'));
  expect(em('2024-01-01', inscricoes)).toMatchObject(certo('2026-03-10'));
});

describe('in court', () => {
  const acao = [marco('ajuizamento', '2026-03-02'), marco('despacho_de_citacao', '2026-05-04')];
  const nadaAchado = marco('devedor_ou_bens_nao_encontrados', '2027-02-01');

  test('CTN 174, parágrafo único: a suit filed in time holds the clock, though the order to summon comes later', () => {
    expect(em('2026-04-01', acao.slice(0, 1))).toMatchObject(PARADO);
    expect(ressalvasDe(historia(acao.slice(0, 1)))).toEqual([expect.stringContaining('Não consta o despacho')]);
    expect(em('2040-01-01', acao)).toMatchObject(PARADO);
  });

  test('Lei 6.830/80, art. 40, and Súmula 314: one year and then five, from the first search that finds nothing', () => {
    const buscas = [...acao, nadaAchado, marco('devedor_ou_bens_nao_encontrados', '2030-01-01')];
    expect(em('2033-02-01', buscas)).toMatchObject({ ...certo('2033-02-01'), situacao: 'correndo' });
    expect(em('2033-02-02', buscas).situacao).toBe('consumada');
    expect(em('2034-01-01', [...buscas, marco('citacao_ou_penhora', '2033-02-01')])).toMatchObject(PARADO);
    expect(em('2034-01-01', [...buscas, marco('citacao_ou_penhora', '2033-02-02')]).situacao).toBe('consumada');
  });

  test('STJ, Súmula 314: a summons that finds no assets starts the six years, whichever of the two is recorded first', () => {
    const citacao = marco('citacao_ou_penhora', '2027-02-01');
    expect(em('2028-01-01', emOrdem([...acao, citacao, nadaAchado]))).toMatchObject(certo('2033-02-01'));
    expect(em('2028-01-01', emOrdem([...acao, nadaAchado, citacao]))).toMatchObject(certo('2033-02-01'));
  });

  test('a suit filed on the day that another ends holds the clock', () => {
    const primeira = [marco('ajuizamento', '2024-01-10', 'a'), marco('fim_da_execucao', '2025-02-03', 'a')];
    expect(em('2027-01-01', emOrdem([marco('ajuizamento', '2025-02-03', 'b'), ...primeira]))).toMatchObject(PARADO);
  });

  test('a suit that ends leaves five years from its order to summon, or from its end; with no order, it never counted', () => {
    const fim = marco('fim_da_execucao', '2028-10-02');
    expect(em('2029-01-01', [...acao, fim])).toMatchObject(duvidoso('2031-05-04', '2033-10-02', 'fim_da_execucao'));
    expect(em('2029-01-01', [acao[0], fim])).toMatchObject(certo('2026-03-10'));
  });
});

test('CTN 210: a term that ends on a Saturday is in doubt until the Monday has passed', () => {
  const sabado = (hoje) => em(hoje, [marco('reconhecimento', '2021-05-09')], {}, new CalendarioBancario());
  expect(sabado('2026-05-11')).toMatchObject({
    ...duvidoso('2026-05-09', '2026-05-11', 'dia_util'),
    situacao: 'em_duvida',
  });
  expect(sabado('2026-05-12').situacao).toBe('consumada');
});

test('no history gives less than five years, and a debt that prescribed beyond doubt stays so', () => {
  const dia = fc.nat(4000).map((dias) => somarDias('2021-01-01', dias));
  const fato = fc.oneof(
    fc.tuple(fc.constantFrom(...Object.keys(CAUSAS)), dia).map((dados) => marco(...dados)),
    fc
      .tuple(fc.constantFrom('tutela', 'impugnacao', 'parcelamento'), dia, fc.integer({ min: 1, max: 900 }))
      .map(([causa, inicio, dias]) => suspensao(causa, inicio, somarDias(inicio, dias))),
  );
  fc.assert(
    fc.property(fc.array(fato, { maxLength: 6 }), dia, fc.nat(3000), (fatos, hoje, depois) => {
      fatos.sort((um, outro) => comparar(um.dia, outro.dia));
      const { ultimoDia, situacao } = em(hoje, fatos);
      expect(ultimoDia === null || ultimoDia >= somarMeses('2021-03-10', 60)).toBe(true);
      if (situacao === 'consumada') expect(em(somarDias(hoje, depois), fatos)).toMatchObject({ ultimoDia, situacao });
    }),
  );
});
