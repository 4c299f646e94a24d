import { refusal } from '../../../test/client.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE } from '../../../test/town.js';
import { sql } from '../../platform/index.js';

const erario = useInstallation();

beforeAll(() => erario.app.plugins.add(flatLaw));

/** Under the flat law, its IPTU is its area. */
const lote = (inscricao, area, bairro = 'Centro') => `${inscricao};;;Rua A;;${bairro};1;${area};0;;;;;meio`;

const exercicio = async (cidade, ano, selecao) =>
  (await cidade.query(`{ exercicioDoIptu(exercicio: ${ano}) { ${selecao} } }`)).exercicioDoIptu;

async function comDoisAnos() {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(...['igual', 'cinco', 'seis', 'dobro', 'cai', 'sai'].map((inscricao) => lote(inscricao, 100)));
  await cidade.lancar(2024);
  await cidade.importar(
    lote('cinco', 105),
    lote('seis', '105,01'),
    lote('dobro', 200, 'Alto'),
    lote('cai', 90),
    lote('novo', 40, 'Alto'),
  );
  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('sai')).id, ativo: false });
  await cidade.lancar(2025, { simular: true });
  return cidade;
}

const SOMA = 'grupo imoveisAnteriores imoveisAtuais anterior atual diferenca percentual';

test('a simulation is compared with what was assessed the year before', async () => {
  const { comparacao } = await exercicio(
    await comDoisAnos(),
    2025,
    `comparacao(simulada: true) { total { ${SOMA} } grupos(por: BAIRRO) { ${SOMA} } faixas { faixa imoveis diferenca }
      imoveis { nodes { imovel { inscricao } diferenca percentual } } ausentes: imoveis(faixa: AUSENTE) { nodes { imovel { inscricao } atual } } }`,
  );
  expect([comparacao.total, ...comparacao.grupos].map(Object.values)).toEqual([
    [null, 6, 6, '600.00', '640.01', '40.01', '6.7'],
    ['Alto', 1, 2, '100.00', '240.00', '140.00', '140'],
    ['Centro', 5, 4, '500.00', '400.01', '-99.99', '-20'],
  ]);
  expect(comparacao.faixas.filter(({ imoveis }) => imoveis > 0).map(Object.values)).toEqual([
    ['NOVO', 1, '40.00'],
    ['SOBE_MAIS_DE_50', 1, '100.00'],
    ['SOBE_ATE_10', 1, '5.01'],
    ['SOBE_ATE_5', 1, '5.00'],
    ['IGUAL', 1, '0.00'],
    ['CAI_ATE_10', 1, '-10.00'],
    ['AUSENTE', 1, '-100.00'],
  ]);
  expect(comparacao.imoveis.nodes.map(({ imovel, percentual }) => [imovel.inscricao, percentual])).toEqual([
    ['dobro', '100'],
    ['cai', '-10'],
    ['seis', '5'],
    ['cinco', '5'],
  ]);
  expect(comparacao.ausentes.nodes).toEqual([{ imovel: { inscricao: 'sai' }, atual: null }]);
});

test('the comparison goes to a spreadsheet, property by property', async () => {
  const cidade = await comDoisAnos();
  const { arquivos } = await cidade.run('exportarComparacaoDoIptu', { exercicio: 2025, simulada: true });
  const linhas = String(await cidade.download(arquivos['iptu-2024-e-2025.csv']))
    .trim()
    .split('\n');
  expect(linhas).toHaveLength(8);
  expect(linhas).toEqual(
    expect.arrayContaining([
      'cai;Rua A;Centro;1;100,00;90,00;-10,00;-10;Cai até 10%',
      'novo;Rua A;Alto;1;;40,00;40,00;;Sem lançamento no ano anterior',
    ]),
  );
});

test('the forecast is what the batch then assesses, and says when the register has changed since', async () => {
  const cidade = await comDoisAnos();
  const previsao = async () =>
    (await exercicio(cidade, 2025, 'previsao { imoveis total primeiroVencimento desatualizada }')).previsao;
  for (const inscricao of ['igual', 'dobro'])
    await cidade.mutate('lancarIptuDoImovel', { exercicio: 2025, imovelId: (await cidade.imovel(inscricao)).id });
  await cidade.mutate('cancelarLancamento', { lancamentoId: (await cidade.lancamento('dobro')).id, motivo: 'Imune' });
  expect(await previsao()).toEqual({
    imoveis: 4,
    total: '340.01',
    primeiroVencimento: '2025-03-10',
    desatualizada: false,
  });

  const { id, iptu } = await cidade.lancar(2025);
  expect(iptu).toMatchObject({ imoveis: 4, total: '340.01' });
  expect(await previsao()).toMatchObject({ imoveis: 0, total: '0.00' });
  await cidade.run('desfazerLote', { tarefaId: id, motivo: 'Engano' });
  await cidade.importar(lote('cai', 91));
  expect(await previsao()).toMatchObject({ imoveis: 4, desatualizada: true });

  for (let vez = 0; vez < 2; vez++) await cidade.lancar(2025, { simular: true });
  expect(await previsao()).toMatchObject({ total: '341.01', desatualizada: false });
  expect(await cidade.act((act) => act.count(sql`iptu_simulado`))).toBe(2 * 6);
  await cidade.mutate('informarIndice', { indice: 'ipca', meses: [{ mes: '2024-01', variacao: '1' }], motivo: 'Erro' });
  expect((await previsao()).desatualizada).toBe(true);
});

test("the forecast is outdated by a change to one of last year's lançamentos, which may cap this year's", async () => {
  const cidade = await comDoisAnos();
  const desatualizada = async () =>
    (await exercicio(cidade, 2025, 'previsao { desatualizada }')).previsao.desatualizada;
  for (const [operacao, inscricao] of [
    ['revisarIptu', 'dobro'],
    ['cancelarLancamento', 'igual'],
  ]) {
    await cidade.lancar(2025, { simular: true });
    expect(await desatualizada()).toBe(false);
    await cidade.mutate(operacao, { lancamentoId: (await cidade.lancamento(inscricao)).id, motivo: 'Engano' });
    expect(await desatualizada()).toBe(true);
  }
});

test("a year's position follows its payments and agrees with the ledger", async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const posicao = async (ano) =>
    (await exercicio(cidade, ano, 'posicao { imoveis lancado acrescimos descontos recebido aReceber }')).posicao;
  expect(await posicao(2025)).toMatchObject({ lancado: '1608.00', recebido: '0.00', aReceber: '1608.00' });
  const [casa, terreno] = [await cidade.carne('casa'), await cidade.carne('lote')];
  // The second is credit; the third is twenty days late, and bears R$ 5,20 of multa.
  await cidade.pagar(casa[0], casa[1], { ...terreno[1], valor: '83.95', pagoEm: '2025-04-30' });
  expect(await posicao(2025)).toEqual({
    imoveis: 2,
    lancado: '1608.00',
    acrescimos: '5.20',
    descontos: '135.90',
    recebido: '926.05',
    aReceber: '551.25',
  });
  await cidade.mutate('cancelarLancamento', { lancamentoId: (await cidade.lancamento('casa')).id, motivo: 'Imune' });
  expect(await posicao(2025)).toMatchObject({
    lancado: '630.00',
    recebido: '83.95',
    aReceber: (await cidade.razao()).aReceber,
  });
  expect(await posicao(2024)).toMatchObject({ imoveis: 0, recebido: '0.00', aReceber: '0.00' });
});

test('a year tells its batches, what undoing one would turn into credit, and who still lacks a carnê', async () => {
  const cidade = await erario.assessed(CASA, LOTE, LOTE.replace('lote', 'quitado'));
  await cidade.pagar((await cidade.carne('casa'))[1]);
  const debitoIds = (await cidade.debitos('quitado')).map(({ id }) => id);
  await cidade.pagar(await cidade.mutate('emitirGuia', { debitoIds }, 'guia { valor vencimento codigoBarras }'));
  await cidade.lancar(2024);
  const selecao =
    'tarefas { titulo } lotes { tarefa { id } emVigor total pago { lancamentos total } } carnes { emitidos pendentes }';
  const { lotes, carnes } = await exercicio(cidade, 2025, selecao);
  expect(lotes).toMatchObject([{ emVigor: 3, total: '2238.00', pago: { lancamentos: 2, total: '752.25' } }]);
  expect(carnes).toEqual({ emitidos: 1, pendentes: 1 });

  await cidade.imprimir(2025);
  const pedido = { tarefaId: lotes[0].tarefa.id, motivo: 'Engano' };
  expect((await cidade.run('desfazerLote', pedido, 'loteDesfeito { pago }')).loteDesfeito.pago).toBe('752.25');
  expect(await exercicio(cidade, 2025, selecao)).toEqual({
    tarefas: [
      'Cancelamento de um lote de lançamentos',
      'Impressão dos carnês do IPTU de 2025',
      'Lançamento do IPTU de 2025',
    ].map((titulo) => ({ titulo })),
    lotes: [],
    carnes: { emitidos: 0, pendentes: 0 },
  });
});

test('a revised lançamento that the old carnê has paid waits for no carnê', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  await cidade.pagar((await cidade.carne('casa'))[0], (await cidade.carne('lote'))[1]);
  for (const inscricao of ['casa', 'lote'])
    await cidade.mutate('revisarIptu', {
      lancamentoId: (await cidade.lancamento(inscricao)).id,
      motivo: 'Conferência',
    });
  expect((await exercicio(cidade, 2025, 'carnes { pendentes }')).carnes.pendentes).toBe(1);
  expect((await cidade.imprimir(2025)).carnes.carnes).toBe(1);
});

test('those who do not assess see the position, but no Tarefa and no simulation', async () => {
  const atendente = await (await comDoisAnos()).as('atendente');
  expect(await exercicio(atendente, 2024, 'tarefas { id } posicao { lancado }')).toEqual({
    tarefas: [],
    posicao: { lancado: '600.00' },
  });
  await expect(exercicio(atendente, 2025, 'comparacao(simulada: true) { exercicio }')).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
});
