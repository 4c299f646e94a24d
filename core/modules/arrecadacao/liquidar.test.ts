import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { baixarRetorno } from '../../demo/arquivos.js';
import { montarCodigoDeBarras } from '../../formats/febraban/index.js';
import { bloquear } from '../debitos/index.js';

const erario = useInstallation();

async function comCarne(linha = CASA) {
  const cidade = await erario.assessed(linha);
  return { cidade, guias: await cidade.carne(linha.split(';')[0]) };
}

const pagamentos = async (cidade) =>
  (await cidade.query('{ pagamentos(ordem: PAGO_EM) { nodes { id pagoEm aplicado credito naoIdentificado } } }'))
    .pagamentos.nodes;

/** What a debt's movimentos of one kind come to, as `receita componente` → amount. */
async function movimentos(cidade, parcela, tipo) {
  const debitos = await cidade.debitos('casa', 'movimentos(first: 100) { nodes { tipo receita componente valor } }');
  const doTipo = debitos[parcela - 1].movimentos.nodes.filter((movimento) => movimento.tipo === tipo);
  return doTipo.map(({ receita, componente, valor }) => `${receita} ${componente} ${valor}`).sort();
}

describe('paid as issued and in time', () => {
  test('CTN 158: a parcela settles its own debt and no other', async () => {
    const { cidade, guias } = await comCarne();
    expect(await cidade.pagar(guias[2])).toMatchObject({
      pagamentos: 1,
      total: '122.25',
      aplicado: '122.25',
      credito: '0.00',
    });
    expect(await cidade.saldos('casa')).toEqual(['122.25', '0.00', ...Array(6).fill('122.25')]);
    expect(await movimentos(cidade, 2, 'PAGAMENTO')).toEqual([
      'coleta_de_lixo PRINCIPAL -9.00',
      'iptu PRINCIPAL -113.25',
    ]);
  });

  test('the cota única settles the year, and only then is its discount posted', async () => {
    const { cidade, guias } = await comCarne();
    expect(await cidade.razao()).toMatchObject({ perdoado: '0.00', aReceber: '978.00' });
    await cidade.pagar(guias[0]);
    expect(await cidade.razao()).toMatchObject({
      recebido: '842.10',
      perdoado: '135.90',
      aReceber: '0.00',
      creditos: '0.00',
    });
  });

  test('a guia due on a Saturday is in time on the Monday, and late on the Tuesday', async () => {
    const { cidade, guias } = await comCarne();
    // 10 May and 10 August 2025 fall on a Saturday and a Sunday. Two days late cost 0.66% of 122,25, which is 0,81.
    await cidade.pagar({ ...guias[2], pagoEm: '2025-05-12' }, { ...guias[5], pagoEm: '2025-08-12', valor: '123.06' });
    expect(await cidade.razao()).toMatchObject({ lancado: '978.81', aReceber: '733.50', creditos: '0.00' });
  });

  test('what is paid beyond the guia is credit', async () => {
    const { cidade, guias } = await comCarne();
    expect(await cidade.pagar({ ...guias[1], valor: '130.00' })).toMatchObject({ aplicado: '122.25', credito: '7.75' });
    expect(await cidade.contribuinte(MARIA, 'credito')).toEqual({ credito: '7.75' });
  });
});

describe('short or late', () => {
  test('a short payment settles the same fraction of each receita, and the rest keeps its due date', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar({ ...guias[1], valor: '48.90' });
    expect(await movimentos(cidade, 1, 'PAGAMENTO')).toEqual([
      'coleta_de_lixo PRINCIPAL -3.60',
      'iptu PRINCIPAL -45.30',
    ]);
    expect((await cidade.debitos('casa', 'saldo vencimento'))[0]).toEqual({ saldo: '73.35', vencimento: '2025-04-10' });
  });

  test('part of a late debt pays that part of its multa, and the rest is charged once, later', async () => {
    const { cidade, guias } = await comCarne(LOTE);
    // Twenty days: 6.6% of 78,75 is 5,20, so 83,95 is due. A fifth of that settles a fifth of each part.
    await cidade.pagar({ ...guias[1], pagoEm: '2025-04-30', valor: '16.79' });
    const [debito] = await cidade.debitos('lote', 'saldo atualizado(em: "2025-04-30") { multa total }');
    expect(debito).toEqual({ saldo: '63.00', atualizado: { multa: '4.16', total: '67.16' } });

    await cidade.pagar({ ...guias[1], pagoEm: '2025-04-30', valor: '67.16' });
    expect(await cidade.razao()).toMatchObject({
      lancado: '635.20',
      recebido: '83.95',
      aReceber: '551.25',
      creditos: '0.00',
    });
  });

  test('a late cota única loses its discount', async () => {
    const { cidade, guias } = await comCarne(NESGA);
    // One day: 0.33% of 63,00 is 0,21. Of the 63,21 due, 9,66 go unpaid, and 9,63 of those are principal.
    expect(await cidade.pagar({ ...guias[0], pagoEm: '2025-04-11' })).toMatchObject({
      aplicado: '53.55',
      credito: '0.00',
    });
    expect(await cidade.razao()).toMatchObject({ perdoado: '0.00', aReceber: '9.63' });
  });

  test('a cota única one centavo short loses its discount, unless the town forgives that much', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar({ ...guias[0], valor: '842.09' });
    expect(await cidade.razao()).toMatchObject({ perdoado: '0.00', aReceber: '135.91' });

    const outra = await comCarne();
    const residuo = {
      parametro: 'residuoPerdoavel',
      inicio: '2025-01-01',
      motivo: 'Decreto informado com atraso',
      valor: '0.50',
      fundamento: 'Decreto de exemplo',
    };
    await outra.cidade.mutate('definirParametro', residuo);
    await outra.cidade.pagar({ ...outra.guias[0], valor: '842.09' });
    expect(await outra.cidade.razao()).toMatchObject({ perdoado: '135.91', aReceber: '0.00' });
  });

  test('a residue is forgiven up to the dated limit, by a movimento of its own', async () => {
    const { cidade, guias } = await comCarne(CASA);
    const residuo = {
      parametro: 'residuoPerdoavel',
      inicio: '2025-05-01',
      valor: '0.50',
      fundamento: 'Decreto de exemplo',
    };
    await cidade.mutate('definirParametro', residuo);
    await cidade.pagar(
      { ...guias[1], valor: '121.75' },
      { ...guias[2], valor: '121.75' },
      { ...guias[3], valor: '121.74' },
    );
    expect((await cidade.saldos('casa')).slice(0, 3)).toEqual(['0.50', '0.00', '0.51']);
    expect(await movimentos(cidade, 2, 'PERDAO')).toEqual(['coleta_de_lixo PRINCIPAL -0.04', 'iptu PRINCIPAL -0.46']);
  });
});

describe('money with nothing to settle', () => {
  test('two real payments of one guia count twice, and the second is credit', async () => {
    const { cidade, guias } = await comCarne();
    expect(await cidade.pagar(guias[1], guias[1])).toMatchObject({
      pagamentos: 2,
      aplicado: '122.25',
      credito: '122.25',
    });
  });

  test('a parcela paid after the cota única is credit', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar(guias[0]);
    expect(await cidade.pagar(guias[3])).toMatchObject({ aplicado: '0.00', credito: '122.25' });
  });

  test("a cota única paid after a parcela settles the others at its discount, and that parcela's share is credit", async () => {
    const { cidade, guias } = await comCarne(LOTE);
    await cidade.pagar({ ...guias[1], pagoEm: '2025-04-01' });
    // The 94,50 of discount are 11,82 on the first two parcelas and 11,81 on the rest.
    expect(await cidade.pagar(guias[0])).toMatchObject({ aplicado: '468.57', credito: '66.93' });
    expect(await cidade.razao()).toMatchObject({ aReceber: '0.00' });
  });

  test('with no known owner, the credit belongs to the property', async () => {
    const { cidade, guias } = await comCarne(NESGA);
    await cidade.pagar(guias[1], guias[1]);
    expect(await cidade.imovel('nesga', 'credito')).toEqual({ credito: '63.00' });
  });

  test('what falls on a cancelled debt is credit', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.mutate('cancelarLancamento', {
      lancamentoId: (await cidade.lancamento('casa')).id,
      motivo: 'Duplicidade',
    });
    expect(await cidade.pagar(guias[1])).toMatchObject({ aplicado: '0.00', credito: '122.25' });
  });

  test('what falls on a debt held against payment is credit', async () => {
    const { cidade, guias } = await comCarne();
    const [{ id }] = await cidade.debitos('casa');
    await cidade.act((act) =>
      bloquear(act, [id], { causa: 'parcelamento', impede: ['pagamento'], inicio: act.hoje, processo: null }),
    );
    expect(await cidade.pagar(guias[1])).toMatchObject({ aplicado: '0.00', credito: '122.25' });
  });

  test('an unknown code waits as unidentified, until staff say whose it is', async () => {
    const { cidade, guias } = await comCarne();
    const codigoBarras = montarCodigoDeBarras({ valor: 12225n, emissor: '9999', campoLivre: '1'.repeat(25) });
    const { baixa, ocorrencias } = await cidade.baixar(cidade.retorno({ ...guias[1], codigoBarras }));
    expect(baixa).toMatchObject({ aplicado: '0.00', naoIdentificado: '122.25' });
    expect(ocorrencias).toMatchObject([
      { referencia: 'Linha 2', mensagem: expect.stringContaining('não é de nenhuma guia') },
    ]);

    erario.today('2025-09-01');
    const { pagamentos: fila } = await cidade.query(
      '{ pagamentos(filtro: { naoIdentificado: true }) { nodes { id } } }',
    );
    const pedido = { pagamentoId: fila.nodes[0].id, guiaId: guias[1].id, motivo: 'Comprovante apresentado' };
    await cidade.mutate('identificarPagamento', pedido);
    expect(await cidade.razao()).toMatchObject({ lancado: '978.00', aReceber: '855.75', naoIdentificado: '0.00' });
    const situacao = async ({ id }) => (await cidade.query(`{ guia(id: "${id}") { situacao } }`)).guia.situacao;
    const situacoes = () => Promise.all(guias.slice(0, 3).map(situacao));
    expect(await situacoes()).toEqual(['SEM_EFEITO', 'PAGA', 'VENCIDA']);

    await cidade.mutate('identificarPagamento', { ...pedido, guiaId: guias[2].id });
    expect((await cidade.saldos('casa')).slice(0, 2)).toEqual(['122.25', '0.00']);
    expect(await situacoes()).toEqual(['SEM_EFEITO', 'VENCIDA', 'PAGA']);

    await cidade.mutate('estornarPagamento', { pagamentoId: pedido.pagamentoId, motivo: 'Cheque devolvido' });
    expect(await situacoes()).toEqual(['VENCIDA', 'VENCIDA', 'VENCIDA']);
  });

  test('money whose charges the law cannot work out is kept, as unidentified', async () => {
    const { cidade, guias } = await comCarne();
    const buraco = {
      parametro: 'multaAoDia',
      inicio: '2025-01-01',
      fim: '2025-01-31',
      motivo: 'Lei informada com atraso',
      valor: '0.33',
      fundamento: 'Lei de exemplo',
    };
    await cidade.mutate('definirParametro', buraco);
    const { baixa, ocorrencias } = await cidade.baixar(cidade.retorno({ ...guias[1], pagoEm: '2025-04-30' }, guias[2]));
    expect(baixa).toMatchObject({ aplicado: '122.25', naoIdentificado: '122.25' });
    expect(ocorrencias[0].mensagem).toContain('multaAoDia');
  });
});

describe('the order in which payments are reported does not matter', () => {
  test('a back-dated payment reverses the charges that it shows were never due', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar({ ...guias[1], pagoEm: '2025-04-30', valor: '130.32' });
    expect(await cidade.razao()).toMatchObject({ lancado: '986.07', creditos: '0.00' });

    expect(await cidade.pagar(guias[1])).toMatchObject({ total: '122.25', aplicado: '-8.07', credito: '130.32' });
    expect(await cidade.razao()).toMatchObject({ lancado: '978.00', aReceber: '855.75', creditos: '130.32' });
    expect(await pagamentos(cidade)).toMatchObject([
      { pagoEm: '2025-04-10', aplicado: '122.25', credito: '0.00' },
      { pagoEm: '2025-04-30', aplicado: '0.00', credito: '130.32' },
    ]);
  });

  test('a cota única reported after the parcelas that followed it turns them into credit', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar(guias[2], guias[3]);
    await cidade.pagar(guias[0]);
    expect(await cidade.razao()).toMatchObject({ perdoado: '135.90', aReceber: '0.00', creditos: '244.50' });
  });

  test('on one day the cota única counts first, whichever is reported first', async () => {
    const { cidade, guias } = await comCarne(LOTE);
    await cidade.pagar(guias[1]);
    await cidade.pagar(guias[0]);
    expect(await cidade.razao()).toMatchObject({ perdoado: '94.50', creditos: '78.75' });
  });

  test('a later payment leaves an earlier one alone, though an index was published in between', async () => {
    const { cidade, guias } = await comCarne(NESGA);
    await cidade.pagar({ ...guias[1], pagoEm: '2025-07-10', valor: '100.00' });
    const [antes] = await pagamentos(cidade);
    erario.today('2025-09-01');
    await cidade.mutate('informarIndice', {
      indice: 'selic',
      meses: [{ mes: '2025-05', variacao: '0' }],
      motivo: 'Erro',
    });
    await cidade.pagar({ ...guias[1], pagoEm: '2025-08-10' });
    expect((await pagamentos(cidade))[0]).toEqual(antes);
  });

  test('payments racing for one debt leave one settlement, and the rest as credit', async () => {
    const { cidade, guias } = await comCarne();
    const arquivos = guias.slice(1).flatMap((guia) => [cidade.retorno(guia), cidade.retorno(guia)]);
    const resumos = await Promise.all(arquivos.map((bytes) => baixarRetorno(cidade.session, 'r.ret', bytes)));
    expect(resumos.filter(({ aplicado }) => aplicado === 12225n)).toHaveLength(8);
    expect(resumos.filter(({ credito }) => credito === 12225n)).toHaveLength(8);
    expect(await cidade.razao()).toMatchObject({ aReceber: '0.00', creditos: '978.00' });
  });
});

describe('reversal', () => {
  const estornar = (cidade, { id }) =>
    cidade.mutate('estornarPagamento', { pagamentoId: id, motivo: 'Cheque devolvido' });

  test('reopens the debts, takes back the discount, and leaves the guia payable', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar(guias[0]);
    const situacao = async () => (await cidade.query(`{ guia(id: "${guias[0].id}") { situacao } }`)).guia.situacao;
    expect(await situacao()).toBe('PAGA');

    const [pagamento] = await pagamentos(cidade);
    await estornar(cidade, pagamento);
    expect(await cidade.razao()).toMatchObject({ recebido: '0.00', perdoado: '0.00', aReceber: '978.00' });
    expect(await situacao()).toBe('A_VENCER');
    await expect(estornar(cidade, pagamento)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'estornado'));
  });

  test('made by mistake is itself undone, as of the day of payment', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar(guias[0]);
    const [antes, [pagamento]] = [await cidade.razao(), await pagamentos(cidade)];
    await estornar(cidade, pagamento);
    erario.today('2025-09-01');
    await cidade.mutate('restabelecerPagamento', { pagamentoId: pagamento.id, motivo: 'O cheque era de outra guia' });
    expect(await cidade.razao()).toEqual(antes);
  });

  test('lets a double payment take the place of the one reversed', async () => {
    const { cidade, guias } = await comCarne();
    await cidade.pagar(guias[1], guias[1]);
    await estornar(cidade, (await pagamentos(cidade))[0]);
    expect(await cidade.razao()).toMatchObject({ recebido: '122.25', aReceber: '855.75', creditos: '0.00' });
  });

  test('is not undone by sending the file again', async () => {
    const { cidade, guias } = await comCarne();
    const arquivo = cidade.retorno(guias[1]);
    await cidade.baixar(arquivo);
    await estornar(cidade, (await pagamentos(cidade))[0]);
    expect((await cidade.baixar(arquivo)).baixa).toMatchObject({ pagamentos: 0, repetidos: 1 });
    expect(await cidade.razao()).toMatchObject({ recebido: '0.00' });
  });
});
