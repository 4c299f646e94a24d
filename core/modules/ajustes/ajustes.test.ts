import { ajustar, aprovar, desfazer } from '../../../test/ajustes.js';
import { Client } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { fazerAjustes } from '../../demo/ajustes.js';
import { criarContas } from '../../demo/contas.js';

const erario = useInstallation();

const recusa = (code, trecho) => ({ code, message: expect.stringContaining(trecho) });

/** Eight parcelas of 78,75, and a limit of 100,00. */
async function comLimite() {
  const cidade = await erario.assessed(LOTE);
  await cidade.mutate('definirLimitesDosAjustes', { geral: '100.00' });
  const ids = (await cidade.debitos('lote')).map(({ id }) => id);
  const fiscal = await cidade.as('fiscal');
  const remitir = (debitoIds, quem = fiscal) => ajustar(quem, 'remitirDebitos', { debitoIds });
  return { cidade, fiscal, ids, remitir };
}

test('above the limit nothing changes until a second person approves, and so it is with the undoing', async () => {
  const { cidade, fiscal, ids, remitir } = await comLimite();
  const primeiros = async () => (await cidade.saldos('lote')).slice(0, 2);
  const pedido = { debitoIds: ids.slice(0, 2), simular: true };
  expect(await fiscal.mutate('remitirDebitos', pedido, 'ajuste { id } previa { valor limite exigeAprovacao }')).toEqual(
    {
      ajuste: null,
      previa: { valor: '157.50', limite: '100.00', exigeAprovacao: true },
    },
  );

  const ajuste = await remitir(ids.slice(0, 2));
  expect(ajuste).toMatchObject({ numero: 1, estado: 'PENDENTE', valor: '157.50' });
  expect(await primeiros()).toEqual(['78.75', '78.75']);
  await expect(remitir(ids.slice(0, 2))).rejects.toMatchObject(recusa('CONFLITO', 'nº 1 já pede o mesmo'));
  await expect(aprovar(fiscal, ajuste)).rejects.toMatchObject(recusa('SEM_PERMISSAO', 'ajustes.aprovar'));
  await expect(desfazer(fiscal, ajuste)).rejects.toThrow('Só se desfaz um ajuste efetivado');
  expect(await aprovar(cidade, ajuste)).toMatchObject({ estado: 'EFETIVADO' });
  expect(await primeiros()).toEqual(['0.00', '0.00']);

  await expect(desfazer(await cidade.as('atendente'), ajuste)).rejects.toThrow('debitos.remitir');
  const volta = await desfazer(fiscal, ajuste);
  expect(volta).toMatchObject({ numero: 2, estado: 'PENDENTE' });
  expect(volta.efeito[1]).toContain('de R$ 0,00 para R$ 157,50');
  expect(await primeiros()).toEqual(['0.00', '0.00']);
  await aprovar(cidade, volta);
  expect(await primeiros()).toEqual(['78.75', '78.75']);
  await expect(desfazer(fiscal, ajuste)).rejects.toThrow('desfeito');
  await expect(desfazer(fiscal, volta)).rejects.toThrow('não se desfaz');

  const HISTORICO = 'historico(first: 2) { nodes { registro campos { depois } } }';
  for (const { historico } of [await cidade.imovel('lote', HISTORICO), await cidade.contribuinte(MARIA, HISTORICO)]) {
    expect(historico.nodes).toEqual([
      { registro: 'Remissão nº 1', campos: [{ depois: 'Desfeito' }] },
      { registro: 'Desfazimento de remissão nº 2', campos: [{ depois: 'Efetivado' }] },
    ]);
  }
});

test('nobody approves their own, through any chain of tokens; only they withdraw it', async () => {
  const { cidade, ids, remitir } = await comLimite();
  const tokenDe = async (quem) =>
    new Client(cidade.address, await quem.mutate('criarToken', { nome: 'Outro', papel: 'admin' }, 'segredo'));
  const [filho, irmao] = [await tokenDe(cidade), await tokenDe(cidade)];
  const [neto, estranho] = [await tokenDe(filho), await cidade.as('admin')];

  const ajuste = await remitir(ids.slice(0, 2), filho);
  for (const quem of [filho, cidade, irmao, neto])
    await expect(aprovar(quem, ajuste)).rejects.toMatchObject(recusa('SEM_PERMISSAO', 'Quem pede um ajuste não'));
  const fila = '{ ajustes(filtro: { estado: PENDENTE, meus: false }) { totalCount } }';
  expect([(await neto.query(fila)).ajustes, (await estranho.query(fila)).ajustes]).toEqual([
    { totalCount: 0 },
    { totalCount: 1 },
  ]);
  await expect(estranho.mutate('retirarAjuste', { ajusteId: ajuste.id })).rejects.toThrow('Só quem pediu');
  await cidade.mutate('retirarAjuste', { ajusteId: ajuste.id });
  await expect(aprovar(estranho, ajuste)).rejects.toMatchObject(recusa('CONFLITO', 'já foi retirado'));
});

test('of many approvals at once, one acts and the others are told who did', async () => {
  const { cidade, ids, remitir } = await comLimite();
  const ajuste = await ajustar(await cidade.as('fiscal'), 'remitirDebitos', { debitoIds: ids, valor: '160.00' });
  const outro = await remitir(ids.slice(0, 2));
  const respostas = await Promise.allSettled([1, 2, 3, 4].map(() => aprovar(cidade, ajuste)));
  expect(respostas.flatMap(({ reason }) => reason ?? [])).toMatchObject(
    [1, 2, 3].map(() => recusa('CONFLITO', 'O ajuste nº 1 já foi aprovado por')),
  );
  expect(await cidade.razao()).toMatchObject({ perdoado: '160.00', aReceber: '470.00' });
  // What is left of its two debts is less than was asked.
  expect(await aprovar(cidade, outro)).toMatchObject({ valor: '117.50' });
});

test('approval checks again: it refuses a value that grew and a debt that was paid, but not a fine that ran on', async () => {
  const { cidade, fiscal, ids, remitir } = await comLimite();
  const guias = await cidade.carne('lote');
  erario.today('2025-04-30');
  await cidade.pagar({ ...guias[2], valor: '40.00', pagoEm: '2025-04-01' });
  const [cresce, sePaga] = [await remitir(ids.slice(1, 3)), await remitir(ids.slice(3, 5))];
  const { pagamentos } = await cidade.query('{ pagamentos { nodes { id } } }');
  await cidade.mutate('definirLimitesDosAjustes', { porTipo: [{ tipo: 'anistia', limite: '0.00' }] });
  await cidade.mutate('estornarPagamento', { pagamentoId: pagamentos.nodes[0].id, motivo: 'Devolvido' });
  await cidade.pagar({ ...guias[4], pagoEm: '2025-04-29' });

  await expect(aprovar(cidade, cresce)).rejects.toThrow('subiu de R$ 117,50 para R$ 157,50');
  await expect(aprovar(cidade, sePaga)).rejects.toThrow('parcela 4 de 8" já foi pago');
  await expect(cidade.mutate('recusarAjuste', { ajusteId: cresce.id, motivo: ' ' })).rejects.toThrow('Motivo');
  const pedido = { ajusteId: cresce.id, motivo: 'Peça de novo' };
  expect(await cidade.mutate('recusarAjuste', pedido, 'ajuste { estado decisao { motivo } }')).toEqual({
    estado: 'RECUSADO',
    decisao: { motivo: 'Peça de novo' },
  });

  const anistia = await ajustar(fiscal, 'anistiarMultas', { debitoIds: [ids[0]] });
  expect(anistia).toMatchObject({ estado: 'PENDENTE', valor: '5.20' });
  erario.today('2025-05-20');
  expect(await aprovar(cidade, anistia)).toMatchObject({ estado: 'EFETIVADO' });
});

test('slices of one request add up for 30 days; a repeated key acts once; a refusal takes no number', async () => {
  const { cidade, fiscal, ids, remitir } = await comLimite();
  await expect(fiscal.mutate('remitirDebitos', { debitoIds: [ids[0]], motivo: 'Sem lei' })).rejects.toMatchObject({
    campo: 'fundamento',
  });
  const pedir = () => ajustar(fiscal, 'remitirDebitos', { debitoIds: [ids[0]], chaveIdempotencia: 'k' });
  expect(await Promise.all([pedir(), pedir()])).toMatchObject([1, 2].map(() => ({ numero: 1, estado: 'EFETIVADO' })));
  expect(await remitir([ids[1]])).toMatchObject({ numero: 2, estado: 'PENDENTE' });
  erario.today('2025-03-01');
  expect(await remitir([ids[2]])).toMatchObject({ estado: 'EFETIVADO' });

  const secretario = await cidade.as('admin', ['ajustes.aprovar']);
  await expect(secretario.mutate('definirLimitesDosAjustes', { geral: null })).rejects.toThrow('Só um administrador');
  const porTipo = [{ tipo: 'perdao', limite: '1.00' }];
  await expect(cidade.mutate('definirLimitesDosAjustes', { porTipo })).rejects.toThrow('"perdao" não existe');
});

test('suspending, lifting, revising, cancelling a lançamento and undoing a batch all meet the limit', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE);
  const lote = await cidade.lancar(2025);
  await cidade.mutate('definirLimitesDosAjustes', { geral: '100.00' });
  const fiscal = await cidade.as('fiscal');
  async function soComAprovacao(operacao, pedido, ler, antes, depois) {
    const ajuste = await ajustar(fiscal, operacao, pedido);
    expect([ajuste.estado, await ler()]).toEqual(['PENDENTE', antes]);
    await aprovar(cidade, ajuste);
    await until(async () => (await ler()) === depois);
  }

  const suspenso = async () => (await cidade.imovel('lote', 'extrato { suspenso { total } }')).extrato.suspenso.total;
  const debitoIds = (await cidade.debitos('lote')).map(({ id }) => id);
  await soComAprovacao('suspenderDebitos', { debitoIds, causa: 'PARCELAMENTO' }, suspenso, '0.00', '630.00');
  const bloqueioIds = (await cidade.debitos('lote', 'bloqueios { id }')).map(({ bloqueios }) => bloqueios[0].id);
  await soComAprovacao('levantarSuspensao', { bloqueioIds }, suspenso, '630.00', '0.00');

  const aReceber = async () => (await cidade.razao()).aReceber;
  const atual = async () => ({ lancamentoId: (await cidade.lancamento('lote')).id });
  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno: '50' });
  await soComAprovacao('revisarIptu', await atual(), aReceber, '1608.00', '1293.00');
  await soComAprovacao('cancelarLancamento', await atual(), aReceber, '1293.00', '978.00');
  await soComAprovacao('desfazerLote', { tarefaId: lote.id }, aReceber, '978.00', '0.00');
  // The batch's property is assessed again, and the one cancelled on its own is not.
  expect(await cidade.lancar(2025)).toMatchObject({
    iptu: { imoveis: 1 },
    ocorrencias: [{ referencia: 'lote', mensagem: expect.stringContaining('Motivo') }],
  });
});

test('the demo has an ajuste of each kind and one awaiting approval, however often it is loaded', async () => {
  const cidade = await erario.assessed(LOTE);
  erario.today('2025-12-01');
  await criarContas(cidade.session, 'uma senha bem comprida');
  await fazerAjustes(cidade.session);
  await fazerAjustes(cidade.session);
  const { ajustes } = await cidade.query('{ ajustes { nodes { tipo estado } } }');
  expect(ajustes.nodes.map(({ tipo, estado }) => `${tipo} ${estado}`)).toEqual([
    'remissao PENDENTE',
    'remissao EFETIVADO',
    'prorrogacao EFETIVADO',
    'anistia EFETIVADO',
    'cancelamento EFETIVADO',
  ]);
});
