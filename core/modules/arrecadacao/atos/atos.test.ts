import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../../test/town.js';
import { until } from '../../../../test/wait.js';
import { CASOS_DE_CREDITO } from '../../../demo/creditos.js';
import { montarCodigoDeBarras } from '../../../formats/febraban/index.js';
import { estornarPagamento } from '../index.js';

const erario = useInstallation();

const PORQUE = { motivo: 'Requerimento', fundamento: 'Lei 1/2020' };
const FAVORECIDA = { favorecido: 'Maria da Conceição', cpfCnpj: MARIA, forma: 'PIX' };
const ALHEIO = montarCodigoDeBarras({ valor: 100n, emissor: '9999', campoLivre: '7'.repeat(25) });

async function cidadeCom(...imoveis) {
  const town = await erario.assessed(...imoveis);
  const guias = await town.carne(imoveis[0].split(';')[0]);
  const { id: contribuinteId } = (await town.contribuinte(MARIA)) ?? {};
  erario.today('2025-04-10');
  const ajustar = (mutation, input) =>
    town.mutate(mutation, { ...PORQUE, ...input }, 'ajuste { id estado valor efeito }');
  return {
    town,
    guias,
    ajustar,
    contribuinteId,
    ids: async (inscricao, ...parcelas) => {
      const debitos = await town.debitos(inscricao);
      return parcelas.map((parcela) => debitos[parcela - 1].id);
    },
    compensar: (debitoIds) => ajustar('compensarCredito', { contribuinteId, debitoIds }),
    restituir: (valor, mais = {}) => ajustar('restituirCredito', { contribuinteId, ...FAVORECIDA, valor, ...mais }),
    estornar: ({ id }) => ajustar('estornarPagamento', { pagamentoId: id }),
    desfazer: ({ id }) => ajustar('desfazerAjuste', { ajusteId: id }),
    credito: async () => (await town.contribuinte(MARIA, 'credito')).credito,
    pagamentos: async (filtro = '') =>
      (
        await town.query(`{ pagamentos(filtro: { ${filtro} }) { nodes { id origem desfecho disponivel } } }`)
      ).pagamentos.nodes.toReversed(),
    async filas() {
      const nomes = ['naoIdentificados', 'duvidosos', 'creditos', 'semLastro'];
      const { filasDaArrecadacao: filas } = await town.query(
        `{ filasDaArrecadacao { ${nomes.map((nome) => `${nome} { quantidade total }`)} } }`,
      );
      return Object.fromEntries(
        nomes.flatMap((nome) => (filas[nome].quantidade > 0 ? [[nome, filas[nome].total]] : [])),
      );
    },
  };
}

/** Maria has paid the house's first parcela twice, and so has R$ 122,25 of credit. */
async function comCredito(lote = LOTE) {
  const cidade = await cidadeCom(CASA, lote);
  await cidade.town.pagar(cidade.guias[1], cidade.guias[1]);
  const [primeiro, dobro] = await cidade.pagamentos();
  return { ...cidade, primeiro, dobro };
}

describe('manual payment', () => {
  test('settles what was due on its own day, by guia or by debts, and can be undone', async () => {
    const { town, guias, ids, ajustar, desfazer } = await cidadeCom(LOTE);
    erario.today('2025-09-01');
    const devido = async (oQue, dia) =>
      (await town.query(`{ devidoNoDia(${oQue}, pagoEm: "${dia}") { acrescimos desconto total } }`)).devidoNoDia;
    const debitoIds = await ids('lote', 1);
    expect(await devido(`guiaId: "${guias[0].id}"`, '2025-04-10')).toEqual({
      acrescimos: '0.00',
      desconto: '94.50',
      total: '535.50',
    });
    expect(await devido(`debitoIds: "${debitoIds}"`, '2025-04-30')).toEqual({
      acrescimos: '5.20',
      desconto: '0.00',
      total: '83.95',
    });

    const baixa = await ajustar('registrarBaixaManual', { debitoIds, pagoEm: '2025-04-30', valor: '83.95' });
    await ajustar('registrarBaixaManual', { guiaId: guias[2].id, pagoEm: '2025-05-10', valor: '78.75' });
    expect((await town.saldos('lote')).slice(0, 3)).toEqual(['0.00', '0.00', '78.75']);
    expect(await town.razao()).toMatchObject({ recebido: '162.70', creditos: '0.00' });
    expect((await devido(`debitoIds: "${debitoIds}"`, '2025-04-10')).total).toBe('78.75');

    await desfazer(baixa);
    expect((await town.saldos('lote')).slice(0, 2)).toEqual(['78.75', '0.00']);
    for (const pagoEm of ['2025-09-02', '1925-04-30'])
      await expect(ajustar('registrarBaixaManual', { debitoIds, pagoEm, valor: '1' })).rejects.toMatchObject(
        refusal('ENTRADA_INVALIDA', '', 'pagoEm'),
      );
  });

  test("that is the bank's line ends up in the bank's convênio, with its refund, and the decision can be undone", async () => {
    const { town, guias, ids, ajustar, restituir, pagamentos, filas } = await cidadeCom(CASA);
    await ajustar('registrarBaixaManual', { debitoIds: await ids('casa', 1), pagoEm: '2025-04-10', valor: '130.00' });
    await restituir('7.75');
    await town.pagar({ ...guias[1], valor: '130.00' });
    expect(await filas()).toEqual({ duvidosos: '130.00' });
    const [{ id: pagamentoId }] = await pagamentos('duvidoso: true');
    const decidir = (mesmoDinheiro) => town.mutate('decidirPar', { pagamentoId, mesmoDinheiro, motivo: 'Conferido' });
    await expect(ajustar('restituirCredito', { pagamentoId, ...FAVORECIDA, valor: '1' })).rejects.toThrow(
      'Decida a dúvida',
    );

    await decidir(true);
    expect(await pagamentos()).toEqual([
      { id: pagamentoId, origem: 'RETORNO', desfecho: 'EXCEDENTE', disponivel: '0.00' },
    ]);
    expect(await town.razao()).toMatchObject({ recebido: '130.00', aReceber: '855.75', creditos: '0.00' });
    expect(await town.violations()).toEqual([]);

    await town.mutate('reabrirPar', { pagamentoId, motivo: 'Engano' });
    expect(await filas()).toEqual({ duvidosos: '130.00' });
    await decidir(false);
    expect(await filas()).toEqual({ creditos: '130.00' });
    await expect(decidir(true)).rejects.toThrow('Não há dúvida');
  });
});

test('unidentified money that a clerk had entered from its receipt becomes a doubt, and not credit', async () => {
  const { town, guias, ajustar, pagamentos, filas } = await cidadeCom(CASA);
  await town.pagar({ ...guias[1], codigoBarras: ALHEIO });
  const [{ id: pagamentoId }] = await pagamentos();
  await ajustar('registrarBaixaManual', { guiaId: guias[1].id, pagoEm: '2025-04-10', valor: '122.25' });
  await town.mutate('identificarPagamento', { pagamentoId, guiaId: guias[1].id, motivo: 'Comprovante' });
  expect(await filas()).toEqual({ duvidosos: '122.25' });
  await town.mutate('decidirPar', { pagamentoId, mesmoDinheiro: true, motivo: 'Conferido' });
  expect(await town.razao()).toMatchObject({ recebido: '122.25', aReceber: '855.75', naoIdentificado: '0.00' });
});

test("a doubt outlives the reversal of the bank's side, as the clerk's may be the money that bounced", async () => {
  const { town, guias, ajustar, desfazer, pagamentos, filas } = await cidadeCom(CASA);
  const baixa = await ajustar('registrarBaixaManual', { guiaId: guias[1].id, pagoEm: '2025-04-10', valor: '122.25' });
  await town.pagar(guias[1]);
  const [{ id: pagamentoId }] = await pagamentos('duvidoso: true');
  await town.act((act) => estornarPagamento(act, { pagamentoId, motivo: 'Cheque devolvido' }));
  expect(await filas()).toEqual({ duvidosos: '122.25' });

  const decidir = (mesmoDinheiro) => town.mutate('decidirPar', { pagamentoId, mesmoDinheiro, motivo: 'Conferido' });
  await expect(decidir(true)).rejects.toThrow('estorne também o outro');
  await decidir(false);
  expect([await filas(), (await town.saldos('casa'))[0]]).toEqual([{}, '0.00']);
  await town.mutate('reabrirPar', { pagamentoId, motivo: 'Engano' });
  await desfazer(baixa);
  expect([await filas(), (await town.saldos('casa'))[0]]).toEqual([{}, '122.25']);
});

test("above the limit every act waits for a second person, but a bank's own reversal does not", async () => {
  const { town, guias, ids, ajustar, compensar, restituir, estornar, primeiro, credito } = await comCredito();
  await town.mutate('definirLimitesDosAjustes', { geral: '10.00' });
  const antes = await town.razao();
  const pedidos = [
    await ajustar('registrarBaixaManual', { guiaId: guias[2].id, pagoEm: '2025-04-10', valor: '122.25' }),
    await compensar(await ids('lote', 1)),
    await restituir('122.25'),
    await estornar(primeiro),
  ];
  expect(pedidos.map(({ estado }) => estado)).toEqual(Array(4).fill('PENDENTE'));
  expect(await town.razao()).toEqual(antes);

  erario.today('2025-06-01');
  const chefe = await town.as('admin');
  const aprovar = ({ id }) => chefe.query(`mutation { aprovarAjuste(input: { ajusteId: "${id}" }) { __typename } }`);
  await aprovar(pedidos[1]);
  expect([(await town.saldos('lote'))[0], await credito()]).toEqual(['0.00', '43.50']);
  await expect(aprovar(pedidos[2])).rejects.toThrow('Só restam');

  await town.act((act) => estornarPagamento(act, { pagamentoId: primeiro.id, motivo: 'Devolvido' }));
  expect((await ajustar('restabelecerPagamento', { pagamentoId: primeiro.id })).estado).toBe('PENDENTE');
  expect(await town.razao()).toMatchObject({ recebido: '122.25' });
});

describe('offset', () => {
  test('CTN 170: pays the oldest debt first, with the charges of its day, and is no new money', async () => {
    const { town, ids, compensar, desfazer, credito } = await comCredito();
    erario.today('2025-04-30');
    const antes = await town.razao();
    const ajuste = await compensar(await ids('lote', 3, 2, 1));
    expect((await town.saldos('lote')).slice(0, 3)).toEqual(['0.00', '40.45', '78.75']);
    expect(await credito()).toBe('0.00');
    expect((await town.query('{ razao { recebido compensado } }')).razao).toEqual({
      recebido: '244.50',
      compensado: '122.25',
    });
    await desfazer(ajuste);
    expect(await town.razao()).toEqual(antes);
  });

  test("takes only the holder's debts, who after a merge is one person", async () => {
    const { town, ids, compensar, contribuinteId } = await comCredito(
      LOTE.replace(`${MARIA};Maria da Conceição`, ';Maria Conceicao'),
    );
    const debitoIds = await ids('lote', 1);
    await expect(compensar(debitoIds)).rejects.toThrow('não é do titular');
    const [{ contribuinte }] = (await town.debitos('lote', 'responsaveis { contribuinte { id } }'))[0].responsaveis;
    await town.mutate('unificarContribuintes', {
      principalId: contribuinteId,
      duplicadoId: contribuinte.id,
      motivo: 'A mesma',
    });
    expect((await compensar(debitoIds)).valor).toBe('78.75');
    const { creditos } = await town.query(
      '{ creditos(busca: "conceição", comDebitos: true) { nodes { id valor desde emAberto { quantidade } } } }',
    );
    expect(creditos.nodes).toEqual([
      { id: contribuinteId, valor: '43.50', desde: '2025-04-10', emAberto: { quantidade: 14 } },
    ]);
  });

  test('that waits for approval does not spend credit on what was remitted meanwhile', async () => {
    const { town, ids, ajustar, compensar } = await comCredito();
    await town.mutate('definirLimitesDosAjustes', { geral: '50.00' });
    const debitoIds = await ids('lote', 2);
    const { id } = await compensar(debitoIds);
    erario.today('2025-04-11');
    await ajustar('remitirDebitos', { debitoIds, valor: '40.00' });
    const chefe = await town.as('admin');
    await expect(
      chefe.query(`mutation { aprovarAjuste(input: { ajusteId: "${id}" }) { __typename } }`),
    ).rejects.toThrow('outro ajuste depois');
  });

  test('pays only what a remission left, and partners hear of both', async () => {
    const { town, ids, ajustar, compensar, desfazer, credito } = await comCredito();
    const debitoIds = await ids('lote', 1);
    await ajustar('remitirDebitos', { debitoIds, valor: '8.75' });
    const ajuste = await compensar(debitoIds);
    expect([ajuste.valor, (await town.saldos('lote'))[0], await credito()]).toEqual(['70.00', '0.00', '52.25']);

    await desfazer(ajuste);
    const parceiro = await town.as('parceiro');
    const ouvidos = async () =>
      (await parceiro.query('{ eventos(tipos: ["debito.ajustado"]) { nodes { dados } } }')).eventos.nodes;
    await until(async () => (await ouvidos()).length >= 3);
    expect(await ouvidos()).toMatchObject(
      ['70.00', '0.00', '70.00'].map((saldo) => ({ dados: { debitoId: debitoIds[0], tributo: 'iptu', saldo } })),
    );
  });

  test('falls with its credit, in sight of staff, and stands again with it', async () => {
    const { town, ids, compensar, estornar, ajustar, primeiro, filas } = await comCredito();
    await compensar(await ids('lote', 1));
    await estornar(primeiro);
    expect([(await town.saldos('casa'))[0], (await town.saldos('lote'))[0]]).toEqual(['0.00', '78.75']);
    expect(await filas()).toEqual({ semLastro: '78.75' });
    await ajustar('restabelecerPagamento', { pagamentoId: primeiro.id });
    expect(await filas()).toEqual({ creditos: '43.50' });
  });

  test('gives the credit back when the bank reports that its debt had been paid', async () => {
    const { town, ids, compensar, filas } = await comCredito();
    const [, parcela] = await town.carne('lote');
    erario.today('2025-04-30');
    await compensar(await ids('lote', 1));
    expect(await town.pagar(parcela)).toMatchObject({ total: '78.75', aplicado: '78.75' });
    expect(await filas()).toEqual({ creditos: '122.25' });
  });
});

describe('refund', () => {
  test('leaves the rest of a cota única its discount when the payment is read again', async () => {
    const { town, guias, restituir, credito, ajustar } = await cidadeCom(CASA);
    await town.pagar({ ...guias[0], valor: '900.00' });
    await restituir('57.90');
    await town.mutate('revisarIptu', { lancamentoId: (await town.lancamento('casa')).id, motivo: 'Sem mudança' });
    expect(await town.razao()).toMatchObject({ aReceber: '0.00', perdoado: '135.90' });
    expect(await credito()).toBe('0.00');
    await expect(ajustar('restituirCredito', { ...FAVORECIDA, valor: '1' })).rejects.toThrow('um, e só um');
  });

  test('of a double payment reopens the debt if the first is reversed; of a reversed one, is owed back', async () => {
    const { town, restituir, estornar, desfazer, primeiro, dobro, credito, filas } = await comCredito();
    const restituicao = await restituir('100.00');
    const estorno = await estornar(primeiro);
    expect([(await town.saldos('casa'))[0], await credito()]).toEqual(['100.00', '0.00']);
    await desfazer(estorno);

    expect((await estornar(dobro)).efeito.join()).toContain('já foram restituídos');
    expect([await credito(), await filas()]).toEqual(['-100.00', { semLastro: '100.00' }]);
    expect(await town.violations()).toEqual([]);
    await expect(restituir('1')).rejects.toThrow('a reaver');
    await desfazer(restituicao);
    expect([await credito(), await filas()]).toEqual(['0.00', {}]);
  });

  test('CTN 168: must be asked for within five years of the payment, or of the decision', async () => {
    const { restituir, credito } = await comCredito();
    erario.today('2030-04-11');
    await expect(restituir('1')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'cinco anos'));
    await restituir('1', { requeridaEm: '2030-04-10' });
    await restituir('1', { decisaoDefinitivaEm: '2027-01-05' });
    expect(await credito()).toBe('120.25');
  });

  test('and offset that race for one credit spend it once', async () => {
    const { town, ids, compensar, restituir, credito } = await comCredito();
    const [casa, lote] = [await ids('casa', 2), await ids('lote', 1, 2)];
    const corrida = await Promise.allSettled([
      compensar(casa),
      restituir('122.25'),
      compensar(lote),
      restituir('122.25'),
    ]);
    expect(corrida.flatMap(({ reason }) => reason?.message.slice(0, 10) ?? [])).toEqual(Array(3).fill('Nada resta'));
    expect([await credito(), await town.violations()]).toEqual(['0.00', []]);
  });

  test("takes a property's credit, or unidentified money, the rest of which may be a receita", async () => {
    const { town, guias, ajustar, desfazer, pagamentos, filas } = await cidadeCom(NESGA);
    await town.pagar({ ...guias[1], valor: '70.00' }, { codigoBarras: ALHEIO, valor: '50.00', pagoEm: '2025-04-09' });
    const [{ id: pagamentoId }] = await pagamentos('naoIdentificado: true');
    const joao = { ...FAVORECIDA, cpfCnpj: JOAO };
    await ajustar('restituirCredito', { imovelId: (await town.imovel('nesga')).id, ...joao, valor: '7.00' });
    const restituicao = await ajustar('restituirCredito', { pagamentoId, ...joao, valor: '20.00' });
    expect(await filas()).toEqual({ naoIdentificados: '30.00' });

    const classificar = (receita) =>
      town.mutate(
        'classificarPagamento',
        { pagamentoId, receita, motivo: 'Extrato' },
        'pagamento { desfecho aplicado }',
      );
    expect(await classificar('iptu')).toEqual({ desfecho: 'RECEITA', aplicado: '30.00' });
    expect(await filas()).toEqual({});
    await desfazer(restituicao);
    expect(await filas()).toEqual({ naoIdentificados: '20.00' });
    expect(await classificar(null)).toEqual({ desfecho: 'NAO_IDENTIFICADO', aplicado: '0.00' });
    await ajustar('restituirCredito', { pagamentoId, ...joao, valor: '50.00' });
    expect(await pagamentos('valor: "50.00"')).toMatchObject([{ desfecho: 'RESTITUIDO' }]);
  });
});

test('the demo has a manual payment, a refund, an offset and a doubt', async () => {
  const { town, guias, filas } = await cidadeCom(CASA, LOTE);
  await town.pagar(guias[1]);
  for (const { dia, motivo, fazer } of CASOS_DE_CREDITO) {
    erario.today(`2025-${dia}`);
    await town.act((act) => fazer(act, motivo));
  }
  expect((await town.query('{ razao { restituido compensado } }')).razao).toEqual({
    restituido: '20.00',
    compensado: '30.00',
  });
  expect(await filas()).toEqual({ duvidosos: '122.25' });
});
