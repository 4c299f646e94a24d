import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { bloquear } from '../debitos/index.js';

const erario = useInstallation();

async function comCadastro(...linhas) {
  const cidade = await erario.town();
  await cidade.importar(...linhas);
  return cidade;
}

describe('a batch', () => {
  test('assesses each property once, however often it is run, and lists them all', async () => {
    const cidade = await comCadastro(CASA, LOTE);
    expect((await cidade.lancar(2025)).iptu).toEqual({ imoveis: 2, total: '1608.00', jaLancados: 0, recusados: 0 });
    await cidade.importar(NESGA);
    const { iptu, arquivos } = await cidade.lancar(2025);
    expect(iptu).toEqual({ imoveis: 1, total: '63.00', jaLancados: 2, recusados: 0 });
    expect(String(await cidade.download(arquivos['iptu.csv']))).toBe(
      'inscricao;valor_venal;imposto;taxas\ncasa;181200,00;906,00;72,00\nlote;42000,00;630,00;0,00\nnesga;4200,00;63,00;0,00\n',
    );
  });

  test('run twice at once, assesses nothing twice', async () => {
    const cidade = await comCadastro(CASA, LOTE, NESGA);
    const lotes = await Promise.all([cidade.lancar(2025), cidade.lancar(2025)]);
    expect(lotes.map(({ iptu }) => iptu.imoveis).sort()).toEqual([0, 3]);
  });

  test('passes over an inactive property, and names one that the law cannot assess', async () => {
    const cidade = await comCadastro(CASA, LOTE, NESGA.replace('Centro;1', 'Centro;9'));
    await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, ativo: false });
    const { iptu, ocorrencias } = await cidade.lancar(2025);
    expect(iptu).toMatchObject({ imoveis: 1, recusados: 1 });
    expect(ocorrencias).toMatchObject([
      { tipo: 'ERRO', referencia: 'nesga', mensagem: expect.stringContaining('não tem valor para "9"') },
    ]);
  });

  test('run again, does not bring back a lançamento that an officer cancelled', async () => {
    const cidade = await erario.assessed(CASA, LOTE);
    await cidade.mutate('cancelarLancamento', {
      lancamentoId: (await cidade.lancamento('lote')).id,
      motivo: 'Decisão judicial',
    });
    const { iptu, ocorrencias } = await cidade.lancar(2025);
    expect(iptu).toMatchObject({ imoveis: 0, jaLancados: 1, recusados: 1 });
    expect(ocorrencias).toMatchObject([{ referencia: 'lote', mensagem: expect.stringContaining('Decisão judicial') }]);
  });

  test('is one act, in the name of whoever asked', async () => {
    const cidade = await comCadastro(CASA, LOTE);
    const { ato } = await (await cidade.as('fiscal')).run('lancarIptu', { exercicio: 2025 }, 'ato { id autor }');
    const { lancamentos } = await cidade.query(`{ lancamentos(filtro: { atoId: "${ato.id}" }) { totalCount } }`);
    expect({ autor: ato.autor, itens: lancamentos.totalCount }).toEqual({ autor: 'fiscal', itens: 2 });
  });

  test('is undone but for a lançamento that a hold protects', async () => {
    const cidade = await comCadastro(CASA, LOTE);
    const { id: tarefaId } = await cidade.lancar(2025);
    const [{ id }] = await cidade.debitos('lote');
    await cidade.act((act) =>
      bloquear(act, [id], { causa: 'cartorio', impede: ['cancelamento'], inicio: act.hoje, processo: null }),
    );
    const desfeito = await cidade.run(
      'desfazerLote',
      { tarefaId, motivo: 'Engano' },
      'loteDesfeito { cancelados bloqueados }',
    );
    expect(desfeito).toMatchObject({
      loteDesfeito: { cancelados: 1, bloqueados: 1 },
      ocorrencias: [{ tipo: 'ERRO', referencia: 'lote' }],
    });
  });
});

describe('which years', () => {
  test('next year is assessed, printed and paid in advance', async () => {
    const cidade = await comCadastro(CASA);
    await cidade.lancar(2026);
    expect((await cidade.imprimir(2026)).carnes).toMatchObject({ carnes: 1, guias: 9 });
    await cidade.pagar({ ...(await cidade.carne('casa'))[0], pagoEm: '2025-01-15' });
    expect(await cidade.razao()).toMatchObject({ aReceber: '0.00', perdoado: '135.90' });
  });

  test('a simulation saves nothing, and serves for a year that is assessed or too far ahead', async () => {
    const cidade = await erario.assessed(CASA);
    for (const exercicio of [2025, 2031]) {
      expect((await cidade.lancar(exercicio, { simular: true })).iptu).toMatchObject({ imoveis: 1, total: '978.00' });
    }
    expect((await cidade.query('{ lancamentos { totalCount } }')).lancamentos.totalCount).toBe(1);
  });

  test('the right to assess lapses five years after the end of the exercício (CTN 173)', async () => {
    const cidade = await comCadastro(CASA);
    erario.today('2026-12-31');
    expect((await cidade.lancar(2021)).iptu.imoveis).toBe(1);
    await expect(cidade.lancar(2020)).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'decaiu em 31/12/2025', 'exercicio'),
    );
    await expect(cidade.lancar(2028)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'só simulado'));
  });

  test('a year that no formula covers is refused once, not for each property', async () => {
    const cidade = await comCadastro(CASA);
    await expect(cidade.lancar(2019, { simular: true })).rejects.toMatchObject(
      refusal('LEGISLACAO_INCOMPLETA', 'fórmula de IPTU'),
    );
  });
});

describe('one property', () => {
  test('its simulation and its lançamento agree, and a later change of the law rewrites neither figures nor memória', async () => {
    const cidade = await comCadastro(CASA);
    const memoria = 'memoria { formula entradas { rotulo valor } parametros { nome valor } passos { rotulo valor } }';
    const { id: imovelId, simularIptu } = await cidade.imovel(
      'casa',
      `id simularIptu(exercicio: 2025) { total ${memoria} }`,
    );
    await cidade.mutate('lancarIptuDoImovel', { imovelId, exercicio: 2025 });

    const valor = { residencial: '1', nao_residencial: '1' };
    await cidade.mutate('definirParametro', {
      parametro: 'aliquotaPredial',
      inicio: '2020-01-01',
      valor,
      fundamento: 'Lei nova',
      publicadaEm: '2019-06-01',
      motivo: 'Troca do valor de exemplo',
    });
    await cidade.mutate('salvarImovel', { id: imovelId, areaTerreno: '300' });
    expect(await cidade.lancamento('casa', `total ${memoria}`)).toEqual(simularIptu);
    expect(simularIptu.memoria.passos).toContainEqual({ rotulo: 'Valor venal', valor: 'R$ 181.200,00' });
    expect(await cidade.imovel('casa', 'simularIptu(exercicio: 2025) { imposto }')).toEqual({
      simularIptu: { imposto: '2232.00' },
    });
  });

  test('an exempt home owes only its taxa, and the revenue forgone is on record', async () => {
    const cidade = await erario.assessed('barraco;;;Rua A;1;Vila;3;100;20;1950;residencial;simples;bom;meio');
    // 8.500 of land and 9.360 of building, at 0.5% less the zone's 20%.
    expect(await cidade.lancamento('barraco', 'imposto taxas beneficio { tipo renuncia }')).toEqual({
      imposto: '0.00',
      taxas: '12.00',
      beneficio: { tipo: 'ISENCAO', renuncia: '71.44' },
    });
  });

  test("Muriaé's rise is limited by last year's imposto as billed, unless an area changed", async () => {
    const cidade = await erario.town({ plugins: ['muriae'] });
    await cidade.importar(LOTE, NESGA);
    await cidade.lancar(2025);
    const precos = { 1: '1020', 2: '260', 3: '120' };
    await cidade.mutate('definirParametro', {
      parametro: 'precoPorZona',
      inicio: '2026-01-01',
      valor: precos,
      fundamento: 'Nova planta',
      publicadaEm: '2025-01-10',
    });
    await cidade.mutate('salvarImovel', { id: (await cidade.imovel('nesga')).id, areaTerreno: '11' });
    await cidade.lancar(2026);
    expect(await cidade.lancamento('lote', 'imposto')).toEqual({ imposto: '1224.00' });
    expect(await cidade.lancamento('nesga', 'imposto')).toEqual({ imposto: '224.40' });
  });

  test('a revision keeps the old lançamento, with who cancelled it and why', async () => {
    const cidade = await erario.assessed(LOTE);
    const { id: lancamentoId } = await cidade.lancamento('lote');
    await expect(cidade.mutate('revisarIptu', { lancamentoId, motivo: ' ' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'motivo'),
    );
    await cidade.mutate('revisarIptu', { lancamentoId, motivo: 'Processo 12/2025' });
    expect(
      await cidade.lancamento(
        'lote',
        'emVigor substitui { id emVigor cancelamento { motivo autor } debitos { situacao } }',
      ),
    ).toEqual({
      emVigor: true,
      substitui: {
        id: lancamentoId,
        emVigor: false,
        cancelamento: { motivo: 'Processo 12/2025', autor: 'Administração' },
        debitos: Array(8).fill({ situacao: 'CANCELADO' }),
      },
    });
    await expect(cidade.mutate('revisarIptu', { lancamentoId, motivo: 'De novo' })).rejects.toThrow('já foi cancelado');
  });

  test('a revision that cannot be computed leaves the old lançamento in force', async () => {
    const cidade = await erario.assessed(LOTE);
    await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, zona: '9' });
    const pedido = { lancamentoId: (await cidade.lancamento('lote')).id, motivo: 'Zona nova' };
    await expect(cidade.mutate('revisarIptu', pedido)).rejects.toMatchObject(refusal('LEGISLACAO_INCOMPLETA'));
    expect(await cidade.razao()).toMatchObject({ aReceber: '630.00' });
  });
});

describe('who owes', () => {
  async function vender(cidade, inscricao, desde) {
    const joao =
      (await cidade.contribuinte(JOAO)) ??
      (await cidade.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João' }, 'contribuinte { id }'));
    await cidade.mutate('definirTitulares', {
      imovelId: (await cidade.imovel(inscricao)).id,
      titulares: [{ contribuinteId: joao.id }],
      desde,
    });
  }
  const responsaveis = async (cidade, inscricao) =>
    (
      await cidade.debitos(inscricao, 'responsaveis { papel encerradaEm contribuinte { cpfCnpj } }')
    )[0].responsaveis.map(({ papel, encerradaEm, contribuinte }) => [contribuinte.cpfCnpj, papel, encerradaEm]);

  test('an unknown owner is no one, until the register learns who it is', async () => {
    const cidade = await erario.assessed(NESGA);
    expect(await responsaveis(cidade, 'nesga')).toEqual([]);
    await cidade.importar(NESGA.replace(';;;', `;${MARIA};Maria;`));
    expect(await responsaveis(cidade, 'nesga')).toEqual([[MARIA, 'CONTRIBUINTE', null]]);
  });

  test('open debts follow the property to its buyer (CTN 130), and so do paid ones that reopen', async () => {
    const cidade = await erario.assessed(CASA, LOTE);
    await cidade.pagar((await cidade.carne('lote'))[0]);
    await vender(cidade, 'casa', '2025-01-10');
    await vender(cidade, 'lote', '2025-01-10');
    const ambos = [
      [MARIA, 'CONTRIBUINTE', null],
      [JOAO, 'SUCESSOR', null],
    ];
    expect(await responsaveis(cidade, 'casa')).toEqual(ambos);
    expect(await responsaveis(cidade, 'lote')).toEqual([ambos[0]]);

    const { pagamentos } = await cidade.query('{ pagamentos { nodes { id } } }');
    await cidade.mutate('estornarPagamento', { pagamentoId: pagamentos.nodes[0].id, motivo: 'Cheque devolvido' });
    expect(await responsaveis(cidade, 'lote')).toEqual(ambos);
  });

  test('whoever sells before 1 January does not owe a year that was assessed in advance', async () => {
    const cidade = await comCadastro(CASA);
    await cidade.lancar(2026);
    await vender(cidade, 'casa', '2025-01-15');
    expect(await responsaveis(cidade, 'casa')).toEqual([
      [MARIA, 'CONTRIBUINTE', '2025-01-15'],
      [JOAO, 'CONTRIBUINTE', null],
    ]);
    expect(await cidade.contribuinte(MARIA, 'debitos { totalCount }')).toEqual({ debitos: { totalCount: 0 } });
  });
});

test('a first due date goes no further than the year after the exercício, or after this year if that is later', async () => {
  const cidade = await erario.assessed(CASA);
  const [{ id: imovelId }, { id: lancamentoId }] = [await cidade.imovel('casa'), await cidade.lancamento('casa')];
  for (const [mutation, pedido, limite] of [
    ['lancarIptu', { exercicio: 2026, primeiroVencimento: '2028-01-01' }, '31/12/2027'],
    ['lancarIptuDoImovel', { imovelId, exercicio: 2022, primeiroVencimento: '2027-01-01' }, '31/12/2026'],
    ['revisarIptu', { lancamentoId, motivo: 'Área errada', primeiroVencimento: '2072-03-01' }, '31/12/2026'],
  ])
    await expect(cidade.mutate(mutation, pedido)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', `até ${limite}`));
  expect((await cidade.lancamento('casa')).id).toBe(lancamentoId);

  await cidade.mutate('lancarIptuDoImovel', { imovelId, exercicio: 2022, primeiroVencimento: '2026-12-31' });
  expect((await cidade.debitos('casa', 'vencimento')).map(({ vencimento }) => vencimento)).toContain('2026-12-31');
});
