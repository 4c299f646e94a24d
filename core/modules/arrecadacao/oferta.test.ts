import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE } from '../../../test/town.js';

const erario = useInstallation();

/** The lot's IPTU is R$ 6,30 a square metre. */
async function rever(cidade, areaTerreno, outros = {}) {
  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno });
  await cidade.mutate('revisarIptu', {
    lancamentoId: (await cidade.lancamento('lote')).id,
    motivo: 'Área corrigida',
    ...outros,
  });
}

async function comPagas(...parcelas) {
  const cidade = await erario.assessed(LOTE);
  const guias = await cidade.carne('lote');
  await cidade.pagar(...parcelas.map((parcela) => guias[parcela]));
  erario.today('2025-06-02');
  return { cidade, guias };
}

test('after a revision downwards, what was paid settles the oldest new parcelas', async () => {
  const { cidade } = await comPagas(1, 2);
  await rever(cidade, '80');
  // 157,50 paid, against parcelas of 63,00.
  expect(await cidade.saldos('lote')).toEqual(['0.00', '0.00', '31.50', ...Array(5).fill('63.00')]);
  expect(await cidade.razao()).toMatchObject({ lancado: '504.00', recebido: '157.50', creditos: '0.00' });
});

test('after a revision upwards with new due dates, the difference bears no charges', async () => {
  const { cidade } = await comPagas(1, 2);
  await rever(cidade, '120', { primeiroVencimento: '2025-07-10' });
  expect(await cidade.saldos('lote')).toEqual(['15.75', '15.75', ...Array(6).fill('94.50')]);
  expect(await cidade.razao()).toMatchObject({ lancado: '756.00', creditos: '0.00' });
});

test('a cota única keeps its discount, and the excess is credit', async () => {
  const { cidade } = await comPagas(0);
  await rever(cidade, '80');
  // 535,50 paid, against a new cota única of 504,00 less 15%, or 428,40.
  expect(await cidade.razao()).toMatchObject({ perdoado: '75.60', aReceber: '0.00', creditos: '107.10' });
});

test('a cota única keeps its discount on as much of a larger tax as it covers', async () => {
  const { cidade } = await comPagas(0);
  await rever(cidade, '120');
  expect(await cidade.razao()).toMatchObject({ perdoado: '94.50', aReceber: '126.00', creditos: '0.00' });
});

test('revising there and back ends where it began', async () => {
  const { cidade } = await comPagas(0);
  const antes = await cidade.razao();
  await rever(cidade, '80');
  await rever(cidade, '100');
  expect(await cidade.razao()).toEqual(antes);
});

test('an old slip is withdrawn, but if it is paid all the same it pays the new debts', async () => {
  const { cidade, guias } = await comPagas(1);
  await rever(cidade, '80');
  expect(await cidade.pagar(guias[3])).toMatchObject({ aplicado: '78.75', credito: '0.00' });
  const { guia } = await cidade.query(`{ guia(id: "${guias[4].id}") { situacao cobrancas { estado } } }`);
  expect(guia).toEqual({ situacao: 'SEM_EFEITO', cobrancas: [{ estado: 'RETIRADA' }, { estado: 'RETIRADA' }] });
});

test('a cota única paid before the revision but reported after it settles the new debts', async () => {
  const { cidade, guias } = await comPagas();
  await rever(cidade, '80');
  await cidade.pagar(guias[0]);
  expect(await cidade.razao()).toMatchObject({ perdoado: '75.60', aReceber: '0.00', creditos: '107.10' });
});

test('with fewer parcelas, the money of those that are gone pays the others', async () => {
  const { cidade } = await comPagas(7, 8);
  await rever(cidade, '20', { primeiroVencimento: '2025-12-10' });
  // 126,00 in three parcelas, against 157,50 paid.
  expect(await cidade.razao()).toMatchObject({ lancado: '126.00', aReceber: '0.00', creditos: '31.50' });
});

test('a suspension outlasts a revision', async () => {
  const { cidade } = await comPagas();
  const debitoIds = (await cidade.debitos('lote')).map(({ id }) => id);
  await cidade.mutate('suspenderDebitos', { debitoIds, causa: 'MANDADO_DE_SEGURANCA', processo: '1/2025' });
  await rever(cidade, '80');
  const certidao = await cidade.mutate(
    'emitirCertidao',
    { imovelId: (await cidade.imovel('lote')).id },
    'certidao { tipo }',
  );
  expect(certidao.tipo).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');
});

test('a payment that was carried over can still be reversed', async () => {
  const { cidade } = await comPagas(1);
  await rever(cidade, '80');
  const { pagamentos } = await cidade.query('{ pagamentos { nodes { id } } }');
  await cidade.mutate('estornarPagamento', { pagamentoId: pagamentos.nodes[0].id, motivo: 'Cheque devolvido' });
  expect(await cidade.razao()).toMatchObject({ recebido: '0.00', aReceber: '504.00' });
});

test("of a guia for two properties, only the revised one's share moves", async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const debitoIds = [(await cidade.debitos('casa'))[0].id, (await cidade.debitos('lote'))[0].id];
  await cidade.pagar(await cidade.mutate('emitirGuia', { debitoIds }, 'guia { valor vencimento codigoBarras }'));
  await rever(cidade, '80');
  expect((await cidade.saldos('casa')).slice(0, 2)).toEqual(['0.00', '122.25']);
  expect((await cidade.saldos('lote')).slice(0, 3)).toEqual(['0.00', '47.25', '63.00']);
});

test('undoing a batch reports what was paid, which then settles the batch that replaces it', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE);
  const lote = await cidade.lancar(2025);
  await cidade.pagar((await cidade.carne('casa'))[0]);

  const pedido = { tarefaId: lote.id, motivo: 'Planta de valores errada' };
  const desfeito = await cidade.run('desfazerLote', pedido, 'loteDesfeito { cancelados total comPagamento pago }');
  expect(desfeito.loteDesfeito).toEqual({ cancelados: 2, total: '1608.00', comPagamento: 1, pago: '842.10' });
  expect(desfeito.ocorrencias).toMatchObject([{ referencia: 'casa', mensagem: expect.stringContaining('R$ 842,10') }]);
  expect(await cidade.razao()).toMatchObject({
    lancado: '0.00',
    perdoado: '0.00',
    aReceber: '0.00',
    creditos: '842.10',
  });
  await expect(cidade.mutate('desfazerLote', pedido)).rejects.toThrow('não tem lançamentos em vigor');

  await cidade.lancar(2025);
  expect(await cidade.razao()).toMatchObject({
    lancado: '1608.00',
    perdoado: '135.90',
    aReceber: '630.00',
    creditos: '0.00',
  });
});
