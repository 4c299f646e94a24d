import { ajustar, desfazer } from '../../../../test/ajustes.js';
import { comEndereco, convenioDeBoleto } from '../../../../test/boletos.js';
import { useInstallation } from '../../../../test/installation.js';
import { fechar } from '../../../../test/tesouraria.js';
import { LOTE, MARIA } from '../../../../test/town.js';
import { lerDinheiro } from '../../../kernel/index.js';
import { sql } from '../../../platform/index.js';
import { aceitarCobrancas } from '../../guias/index.js';

const erario = useInstallation();

// The first parcela is R$ 78,75, due on 10 April. On the 30th it bears 5,20 of multa, and no correção or juros.
let cidade, guias, debitoIds;
beforeEach(async () => {
  cidade = await erario.assessed(LOTE);
  guias = await cidade.carne('lote');
  debitoIds = [(await cidade.debitos('lote'))[0].id];
  erario.today('2025-04-30');
});

afterEach(async () => {
  const { exercicioDoIptu } = await cidade.query(
    '{ exercicioDoIptu(exercicio: 2025) { posicao { lancado acrescimos descontos dispensado recebido aReceber } } }',
  );
  const [lancado, acrescimos, descontos, dispensado, recebido, aReceber] = Object.values(exercicioDoIptu.posicao).map(
    lerDinheiro,
  );
  expect(lancado + acrescimos - descontos - dispensado - recebido).toBe(aReceber);
  expect(aReceber).toBe(lerDinheiro((await cidade.razao()).aReceber));
});

const ato = (operacao, pedido = {}) => ajustar(cidade, operacao, { debitoIds, ...pedido });
const primeira = async (campos = 'situacao saldo') => (await cidade.debitos('lote', campos))[0];
const custo = async () => (await primeira('atualizado { total }')).atualizado.total;
const noExtrato = async (campos, em = '') =>
  (await cidade.imovel('lote', `extrato${em && `(em: "${em}")`} { debitos { ${campos} } }`)).extrato.debitos[0];
const GUIA = 'guia { id valor vencimento codigoBarras }';
const emitir = () => cidade.mutate('emitirGuia', { debitoIds }, GUIA);
const situacaoDa = async ({ id }) => (await cidade.query(`{ guia(id: "${id}") { situacao } }`)).guia.situacao;

async function estornar() {
  const { pagamentos } = await cidade.query('{ pagamentos(first: 1) { nodes { id } } }');
  await cidade.mutate('estornarPagamento', { pagamentoId: pagamentos.nodes[0].id, motivo: 'Devolvido' });
}

async function rever(areaTerreno) {
  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno });
  await cidade.mutate('revisarIptu', { lancamentoId: (await cidade.lancamento('lote')).id, motivo: 'Vistoria' });
}

describe.each([
  ['remitirDebitos', {}, 'REMITIDO', { lancado: '630.00', perdoado: '78.75' }],
  ['cancelarDebitos', { causa: 'decadencia' }, 'CANCELADO', { lancado: '551.25', perdoado: '0.00' }],
])('%s', (operacao, pedido, situacao, razao) => {
  test('ends the debt; a later payment is credit until it is undone; a closed day stays as it was', async () => {
    const ajuste = await ato(operacao, pedido);
    expect(await primeira()).toEqual({ situacao, saldo: '0.00' });
    expect(await situacaoDa(guias[1])).toBe('SEM_EFEITO');
    expect(await cidade.pagar({ ...guias[1], valor: '83.95', pagoEm: '2025-04-30' })).toMatchObject({
      credito: '83.95',
    });
    await fechar(cidade, '2025-04-30');

    await desfazer(cidade, ajuste);
    expect(await primeira()).toEqual({ situacao: 'QUITADO', saldo: '0.00' });
    expect(await cidade.razao()).toMatchObject({ lancado: '635.20', perdoado: '0.00', creditos: '0.00' });
    expect(await cidade.razao('2025-04-30')).toMatchObject({ ...razao, creditos: '83.95' });
  });

  test('gives way to a payment made before it and reported after, and returns if that is reversed', async () => {
    await ato(operacao, pedido);
    expect(await cidade.pagar(guias[1])).toMatchObject({ aplicado: '78.75', credito: '0.00' });
    expect(await primeira()).toEqual({ situacao: 'QUITADO', saldo: '0.00' });
    expect(await cidade.razao()).toMatchObject({ lancado: '630.00', perdoado: '0.00' });
    await estornar();
    expect(await primeira()).toEqual({ situacao, saldo: '0.00' });
    expect(await cidade.razao()).toMatchObject(razao);
  });

  test('never takes more than was open: a payment of the same day stands, and its reversal reopens its part', async () => {
    await cidade.pagar({ ...guias[1], valor: '16.79', pagoEm: '2025-04-30' });
    expect(await ato(operacao, pedido)).toMatchObject({ valor: '63.00' });
    expect(await primeira('situacao pago')).toEqual({ situacao, pago: '16.79' });
    await estornar();
    expect(await primeira()).toEqual({ situacao: 'VENCIDO', saldo: '15.75' });
  });
});

test('CTN 156, 171 and 172: a debt is closed only for a listed cause, and settled or remitted only with a law and reasons', async () => {
  await expect(ato('cancelarDebitos', { causa: 'favor' })).rejects.toMatchObject({ campo: 'causa' });
  await expect(ato('remitirDebitos', { fundamento: null })).rejects.toMatchObject({ campo: 'fundamento' });
  await expect(ato('remitirDebitos', { motivo: ' ' })).rejects.toMatchObject({ campo: 'motivo' });
  const semLei = ato('cancelarDebitos', { causa: 'transacao', fundamento: null });
  await expect(semLei).rejects.toMatchObject({ campo: 'fundamento' });
  const { efeito } = await ato('cancelarDebitos', { causa: 'transacao' });
  expect(efeito).toContain('Causa: Transação (CTN, art. 156, III).');
});

test('a partial remission splits to the centavo, follows a revision as a ceiling, and is undone there', async () => {
  const todos = (await cidade.debitos('lote')).map(({ id }) => id);
  await expect(ato('remitirDebitos', { valor: '78.76' })).rejects.toThrow('de R$ 0,01 a R$ 78,75');
  await expect(ato('remitirDebitos', { percentual: '101' })).rejects.toMatchObject({ campo: 'percentual' });
  const ajuste = await ato('remitirDebitos', { debitoIds: todos.slice(0, 3), valor: '150.01' });
  expect((await cidade.saldos('lote')).slice(0, 4)).toEqual(['28.74', '28.75', '28.75', '78.75']);
  expect(await cidade.pagar(guias[2])).toMatchObject({ aplicado: '28.75', credito: '50.00' });
  await estornar();

  await rever('40');
  expect((await cidade.saldos('lote')).slice(0, 2)).toEqual(['0.00', '0.00']);
  await rever('200');
  expect((await cidade.saldos('lote')).slice(0, 4)).toEqual(['107.49', '107.50', '107.50', '157.50']);
  await desfazer(cidade, ajuste);
  expect(await cidade.razao()).toMatchObject({ lancado: '1260.00', perdoado: '0.00', aReceber: '1260.00' });
});

test('remissions racing the payments of their debts leave each debt paid, and nothing forgiven', async () => {
  const todos = (await cidade.debitos('lote')).map(({ id }) => id);
  await Promise.all([
    ...guias.slice(1, 5).map((guia) => cidade.pagar({ ...guia, pagoEm: '2025-04-10' })),
    ...todos
      .slice(0, 4)
      .map((id) =>
        ato('remitirDebitos', { debitoIds: [id] }).catch(({ message }) => expect(message).toContain('já foi pago')),
      ),
  ]);
  expect(await cidade.razao()).toMatchObject({
    recebido: '315.00',
    perdoado: '0.00',
    creditos: '0.00',
    aReceber: '315.00',
  });
});

describe('an amnesty', () => {
  test('is honoured wherever the debt is updated, and enters the ledger when a payment fixes it', async () => {
    expect(await ato('anistiarMultas', { percentual: '75' })).toMatchObject({ valor: '3.90' });
    await expect(ato('anistiarMultas', { percentual: '50' })).rejects.toThrow('já tem uma anistia de 75%');
    expect([await custo(), await noExtrato('multa total')]).toEqual(['80.05', { multa: '1.30', total: '80.05' }]);
    expect((await primeira('explicacao')).explicacao).toContain('Uma anistia perdoa R$ 3,90 da multa.');
    expect(await noExtrato('multa', '2025-04-20')).toEqual({ multa: '2.60' });
    const { pendencias } = await cidade.mutate(
      'emitirCertidao',
      { cpfCnpj: MARIA },
      'certidao { pendencias { valor } }',
    );
    expect(pendencias[0].valor).toBe('80.05');
    expect(await cidade.razao()).toMatchObject({ perdoado: '0.00' });

    expect(await cidade.pagar(await emitir())).toMatchObject({ aplicado: '80.05' });
    expect(await primeira()).toEqual({ situacao: 'QUITADO', saldo: '0.00' });
    expect(await cidade.razao()).toMatchObject({ lancado: '635.20', perdoado: '3.90' });
    await rever('100');
    expect(await cidade.razao()).toMatchObject({ lancado: '635.20', perdoado: '3.90', creditos: '0.00' });
    await estornar();
    expect([await custo(), (await cidade.razao()).perdoado]).toEqual(['80.05', '0.00']);
  });

  test('is honoured by an offset too', async () => {
    await cidade.pagar(...[1, 2].map(() => ({ ...guias[2], pagoEm: '2025-04-20' })));
    await ato('anistiarMultas');
    await ato('compensarCredito', { contribuinteId: (await cidade.contribuinte(MARIA)).id });
    expect(await primeira()).toEqual({ situacao: 'QUITADO', saldo: '0.00' });
    expect(await cidade.razao()).toMatchObject({ perdoado: '5.20', creditos: '0.00' });
  });

  test('once undone, leaves its payment short', async () => {
    const ajuste = await ato('anistiarMultas');
    const [paga, outra] = [await emitir(), await emitir()];
    await cidade.pagar(paga);
    await desfazer(cidade, ajuste);
    // 78,75 of 83,95 leaves 5,20 to pay.
    expect([await custo(), (await cidade.razao()).perdoado]).toEqual(['5.20', '0.00']);
    expect(await situacaoDa(outra)).toBe('SEM_EFEITO');
  });

  test('gives credit to an older guia paid after it, and nothing to a payment made before it', async () => {
    const antiga = await emitir();
    await ato('anistiarMultas');
    expect(await situacaoDa(antiga)).toBe('SEM_EFEITO');
    expect(await cidade.mutate('emitirSegundaVia', { guiaId: antiga.id }, GUIA)).toMatchObject({ valor: '78.75' });
    expect(await cidade.pagar(antiga)).toMatchObject({ aplicado: '78.75', credito: '5.20' });
    await estornar();
    expect(await cidade.pagar({ ...guias[1], valor: '81.35', pagoEm: '2025-04-20' })).toMatchObject({
      credito: '0.00',
    });
    expect(await cidade.razao()).toMatchObject({ lancado: '632.60', perdoado: '0.00' });
  });

  test('lapses after its deadline, and needs a fine to forgive', async () => {
    const aVencer = [(await cidade.debitos('lote'))[1].id];
    await expect(ato('anistiarMultas', { debitoIds: aVencer })).rejects.toThrow('não tem multa');
    await ato('anistiarMultas', { ate: '2025-05-05' });
    expect(await noExtrato('multa', '2025-05-05')).toEqual({ multa: '0.00' });
    expect(await noExtrato('multa', '2025-05-06')).not.toEqual({ multa: '0.00' });
  });
});

describe('a new due date', () => {
  test('is followed by lists, statements, certidões, guias and revisions, until it is undone', async () => {
    await expect(ato('prorrogarVencimento', { vencimento: '2025-04-10' })).rejects.toThrow('vence em 10/04/2025');
    const ajuste = await ato('prorrogarVencimento', { vencimento: '2025-05-20' });
    expect(ajuste.efeito[1]).toContain('R$ 5,20 a menos');
    const prorrogada = { vencimento: '2025-05-20', situacao: 'A_VENCER' };
    expect(await primeira('vencimento situacao')).toEqual(prorrogada);
    expect(await noExtrato('vencimento situacao')).toEqual(prorrogada);
    expect(await noExtrato('vencimento situacao', '2025-04-29')).toEqual({
      vencimento: '2025-04-10',
      situacao: 'VENCIDO',
    });
    const { debitos } = await cidade.query(
      '{ debitos(filtro: { venceAte: "2025-05-31" }) { nodes { parcela vencimento } } }',
    );
    expect(debitos.nodes).toMatchObject([{ parcela: 2 }, { parcela: 1, vencimento: '2025-05-20' }]);
    const certidao = await cidade.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { pendencias { situacao } }');
    expect(certidao.pendencias.map(({ situacao }) => situacao)).not.toContain('Vencido');
    expect(await Promise.all(guias.slice(0, 3).map(situacaoDa))).toEqual(['SEM_EFEITO', 'SEM_EFEITO', 'A_VENCER']);
    const novas = await Promise.all(
      guias.slice(0, 2).map(({ id }) => cidade.mutate('emitirSegundaVia', { guiaId: id }, GUIA)),
    );
    expect(novas).toMatchObject([
      { valor: '535.50', vencimento: '2025-05-20' },
      { valor: '78.75', vencimento: '2025-05-20' },
    ]);

    await rever('100');
    expect(await primeira('vencimento vencimentoOriginal')).toEqual({
      vencimento: '2025-05-20',
      vencimentoOriginal: '2025-04-10',
    });
    await cidade.pagar({ ...novas[1], pagoEm: '2025-04-30' });
    expect(await primeira()).toEqual({ situacao: 'QUITADO', saldo: '0.00' });
    await desfazer(cidade, ajuste);
    expect([(await primeira('vencimento')).vencimento, await custo()]).toEqual(['2025-04-10', '5.20']);
  });

  test('lets the old paper pay with no charges, but leaves those of a payment made before it', async () => {
    await ato('prorrogarVencimento', { vencimento: '2025-05-20' });
    await cidade.pagar({ ...guias[1], pagoEm: '2025-05-20' });
    expect(await primeira('situacao pago')).toEqual({ situacao: 'QUITADO', pago: '78.75' });
    await cidade.pagar({ ...guias[1], valor: '81.35', pagoEm: '2025-04-20' });
    expect(await cidade.razao()).toMatchObject({ lancado: '632.60', creditos: '78.75' });
  });

  test('has the bank write off the boleto of that parcela alone', async () => {
    await comEndereco(cidade, MARIA);
    await convenioDeBoleto(cidade);
    await cidade.carne('lote');
    const boletos = sql`select c.*, g.parcela from cobranca c join guia g on g.id = c.guia_id where c.tipo = 'boleto'`;
    await cidade.act(async (act) => aceitarCobrancas(act, await act.query(boletos)));
    await ato('prorrogarVencimento', { debitoIds: [(await cidade.debitos('lote'))[1].id], vencimento: '2025-05-30' });
    expect(await cidade.act((act) => act.query(sql`${boletos} and c.estado <> 'ativa'`))).toMatchObject([
      { parcela: 2, estado: 'retirada', instrucao: 'baixar' },
    ]);
  });
});

test('a suspension has an end, survives a revision, lets payments in, and it and its lifting can be undone', async () => {
  const suspenso = async (em) => (await noExtrato('suspenso', em)).suspenso;
  const ajuste = await ato('suspenderDebitos', { causa: 'MORATORIA', inicio: '2025-04-15', fim: '2025-06-30' });
  await rever('100');
  const dias = ['2025-04-30', '2025-06-30', '2025-07-01'];
  expect(await Promise.all(dias.map(suspenso))).toEqual([true, true, false]);
  await cidade.pagar({ ...guias[1], valor: '40.00' });
  expect(await primeira()).toEqual({ situacao: 'VENCIDO', saldo: '38.75' });

  const bloqueioIds = (await primeira('bloqueios { id }')).bloqueios.map(({ id }) => id);
  const levantamento = await ajustar(cidade, 'levantarSuspensao', { bloqueioIds });
  expect(await suspenso()).toBe(false);
  await desfazer(cidade, levantamento);
  expect(await Promise.all(dias.map(suspenso))).toEqual([true, true, false]);
  await desfazer(cidade, ajuste);
  expect([await suspenso(), await suspenso('2025-04-20')]).toEqual([false, false]);
});

test("an amnesty's value is, to the centavo, what its debts then cost less", async () => {
  erario.today('2025-12-30');
  debitoIds = (await cidade.debitos('lote')).map(({ id }) => id);
  const devido = async () =>
    lerDinheiro((await cidade.imovel('lote', 'extrato { total { total } }')).extrato.total.total);
  const antes = await devido();
  const { valor } = await ato('anistiarMultas', { percentual: '10' });
  expect(lerDinheiro(valor)).toBe(antes - (await devido()));
});

test('a suspension that is already over is pointed out', async () => {
  const avisos = async (operacao, pedido) => {
    const { efeito } = await cidade.mutate(operacao, { debitoIds, simular: true, ...pedido }, 'previa { efeito }');
    return efeito.filter((frase) => frase.startsWith('Atenção')).join();
  };
  const suspensao = { causa: 'MORATORIA', inicio: '2025-04-15' };
  expect(await avisos('suspenderDebitos', { ...suspensao, fim: '2025-04-29' })).toContain('já acabou');
  expect(await avisos('suspenderDebitos', { ...suspensao, fim: '2025-04-30' })).toBe('');
});
