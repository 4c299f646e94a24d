import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, LOTE, NESGA } from '../../../test/town.js';
import { Decimal, parametro, valorDeExemplo } from '../../legislacao/api.js';
import { apuracao, leiDeTeste } from '../../legislacao/lei-de-teste.js';

const erario = useInstallation();

const CHACARA = 'chacara;;;Estrada Velha;;Várzea;3;1000;0;;;;;meio';
const LEI = { inicio: '2026-01-01', publicadaEm: '2025-12-20', fundamento: 'Lei 9/2025' };
const ALIQUOTA = { parametro: 'aliquotaTerritorial', valor: '2' };

async function simular(cidade, pedido, selection) {
  const query = `query ($input: SimularParametroInput!) { simularParametro(input: $input) { ${selection} } }`;
  return (await cidade.query(query, { input: { ...LEI, ...pedido } })).simularParametro;
}

/** The waits that the change breaks; `null` if it is no rise. */
async function esperas(cidade, pedido) {
  const { anterioridade } = await simular(cidade, pedido, 'anterioridade { violacoes { regra } }');
  return anterioridade && anterioridade.violacoes.map(({ regra }) => regra);
}

async function comImoveis(plugin = 'santarem') {
  const cidade = await erario.town({ plugins: [plugin] });
  await cidade.importar(CASA, LOTE, CHACARA);
  return cidade;
}

describe('before a value is saved', () => {
  test('its effect on each zona and use is shown, nothing is written, and the assessment then agrees', async () => {
    const cidade = await comImoveis();
    await cidade.importar(NESGA);
    const atos = async () => (await cidade.query('{ atos { totalCount } }')).atos.totalCount;
    const [antes, { id }] = [await atos(), await cidade.imovel('nesga')];
    const memoria = 'memoria { parametros { nome valor fundamento } passos { rotulo valor } }';
    const linha = `imovel { inscricao } antes { total } depois { total ${memoria} } diferenca`;
    const { iptu } = await simular(
      cidade,
      ALIQUOTA,
      `iptu(imovelIds: ["${id}"]) { exercicio amostra { ${linha} } escolhidos { ${linha} } }`,
    );
    const resumo = (um) => [um.imovel.inscricao, um.antes.total, um.depois.total, um.diferenca];
    expect(iptu.amostra.map(resumo)).toEqual([
      ['casa', '978.00', '978.00', '0.00'],
      ['lote', '630.00', '840.00', '210.00'],
      // 85.000 at 1,5% and at 2%, less the zona's 20%.
      ['chacara', '1020.00', '1360.00', '340.00'],
    ]);
    expect(iptu.escolhidos.map(resumo)).toEqual([['nesga', '63.00', '84.00', '21.00']]);
    expect([iptu.exercicio, await atos()]).toEqual([2026, antes]);

    erario.today('2026-01-02');
    await cidade.mutate('definirParametro', { ...LEI, ...ALIQUOTA, motivo: 'Atraso', cienteDaAnterioridade: true });
    await cidade.lancar(2026);
    expect(await cidade.lancamento('lote', `total ${memoria}`)).toEqual(iptu.amostra[1].depois);
  });

  test('it says which assessed years the value reaches, and in which year it first counts', async () => {
    const cidade = await erario.assessed(CASA, LOTE);
    const em = async (datas) =>
      (await simular(cidade, { ...ALIQUOTA, ...datas }, 'iptu { exercicio jaLancados { exercicio lancamentos } }'))
        .iptu;
    expect(await em({ inicio: '2024-01-01' })).toEqual({
      exercicio: 2025,
      jaLancados: [{ exercicio: 2025, lancamentos: 2 }],
    });
    expect(await em({ inicio: '2024-01-01', fim: '2024-12-31' })).toEqual({ exercicio: 2024, jaLancados: [] });
    expect(await em({ inicio: '2025-01-02' })).toEqual({ exercicio: 2026, jaLancados: [] });
  });

  test('it shows what could no longer be calculated', async () => {
    const cidade = await comImoveis();
    const pedido = { parametro: 'precoPorZona', valor: { 1: '420' }, fim: '2026-12-31' };
    const { iptu, ficaSemValorEm } = await simular(cidade, pedido, 'ficaSemValorEm iptu { amostra { recusa } }');
    expect([ficaSemValorEm, iptu.amostra.at(-1).recusa]).toEqual([
      '2027-01-01',
      expect.stringContaining('não tem valor para "3"'),
    ]);
  });

  test('a late-charge value is tried on an overdue debt, and no other is', async () => {
    const cidade = await comImoveis();
    const { atrasos, aumenta } = await simular(
      cidade,
      { parametro: 'multaAoDia', valor: '0.5' },
      'aumenta atrasos { diasDeAtraso antes { multa } depois { multa } diferenca }',
    );
    // R$ 1.000,00 of 31 December, corrected by that month's IPCA of 0,52%, at 15 × 0,33% and 15 × 0,5%.
    expect(atrasos[0]).toEqual({
      diasDeAtraso: 15,
      antes: { multa: '49.76' },
      depois: { multa: '75.39' },
      diferenca: '25.63',
    });
    expect([aumenta, atrasos.at(-1).diferenca]).toEqual([false, '0.00']);
    expect(await simular(cidade, ALIQUOTA, 'atrasos { diasDeAtraso }')).toEqual({ atrasos: [] });
  });
});

describe('a rise published on 20 December for 1 January', () => {
  test.each([
    ['a rate', ALIQUOTA, ['NOVENTENA']],
    ['a taxa', { parametro: 'coletaPorMetro', valor: '0.61' }, ['NOVENTENA']],
    ['a smaller reduction', { parametro: 'reducaoPorZona', valor: { 1: '0', 2: '10', 3: '19' } }, ['NOVENTENA']],
    ['a narrower exemption, though no sample has it', { parametro: 'limiteDaIsencao', valor: '20000' }, ['NOVENTENA']],
    ['the base', { parametro: 'precoPorZona', valor: { 1: '500', 2: '210', 3: '85' } }, []],
    ['the base, by a smaller depreciation', { parametro: 'depreciacaoAnual', valor: '0.1' }, []],
    ["a bairro's first price, above its zona's", { parametro: 'precoPorBairro', valor: { varzea: '86' } }, []],
    ["a bairro's first price, below its zona's", { parametro: 'precoPorBairro', valor: { varzea: '84' } }, null],
    ['a lower rate', { ...ALIQUOTA, valor: '1.49' }, null],
    ['the same rate', { ...ALIQUOTA, valor: '1.50' }, null],
    ['an earlier due date', { parametro: 'primeiroVencimento', valor: { dia: 1, mes: 2 } }, null],
  ])('%s', async (_nome, pedido, regras) => {
    expect(await esperas(await comImoveis(), pedido)).toEqual(regras);
  });

  test('is found in the effect when the parameter declares no role, and a taxa on the base must wait', async () => {
    const padroes = [valorDeExemplo('2020-01-01', '10')];
    const desconto = parametro.dinheiro({ codigo: 'desconto', nome: 'Desconto', padroes });
    const preco = parametro.dinheiro({ codigo: 'preco', nome: 'Preço', papel: 'base_do_iptu', padroes });
    const calcular = ({ valor }) =>
      apuracao({ receitas: { iptu: Decimal.de(100).mais(valor(desconto)), lixo: valor(preco) } });
    erario.app.plugins.add({
      nome: 'sem-papel',
      versaoDaApi: 1,
      descricao: 'Teste',
      legislacao: leiDeTeste({ calcular, parametros: [desconto, preco] }),
    });
    const cidade = await comImoveis('sem-papel');
    expect(await esperas(cidade, { parametro: 'desconto', valor: '11' })).toEqual(['NOVENTENA']);
    expect(await esperas(cidade, { parametro: 'desconto', valor: '9' })).toBeNull();
    expect(await esperas(cidade, { parametro: 'preco', valor: '11' })).toEqual(['NOVENTENA']);
  });

  test('is saved only once acknowledged, and the acknowledgement stays on record', async () => {
    const cidade = await comImoveis();
    erario.today('2025-12-22');
    const gravar = (outros) =>
      cidade.mutate('definirParametro', { ...LEI, ...ALIQUOTA, ...outros }, 'parametro { vigencias { ressalva } }');
    await expect(gravar({ publicadaEm: null })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'aumenta', 'publicadaEm'),
    );
    await expect(gravar()).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'Comece em 20/03/2026', 'cienteDaAnterioridade'),
    );
    const ressalva = expect.stringContaining('12 dias depois da publicação');
    expect((await gravar({ cienteDaAnterioridade: true })).vigencias).toEqual([{ ressalva: null }, { ressalva }]);
    const { atos } = await cidade.query('{ atos(first: 1) { nodes { autor alteracoes { nodes { depois } } } } }');
    expect(atos.nodes).toMatchObject([{ autor: 'Administração', alteracoes: { nodes: [{ depois: { ressalva } }] } }]);

    // Less than the value that it replaces, and still more than the taxpayer pays today.
    await expect(gravar({ valor: '1.8' })).rejects.toMatchObject({ campo: 'cienteDaAnterioridade' });
    expect((await gravar({ valor: '1.8', publicadaEm: '2025-10-03' })).vigencias[1]).toEqual({ ressalva: null });
  });
});

describe('a rise is also measured', () => {
  const REDUCAO = { ...LEI, ...ALIQUOTA, valor: '1' };

  test('against the value that it corrects, once that one has begun', async () => {
    const cidade = await comImoveis();
    erario.today('2025-12-22');
    await cidade.mutate('definirParametro', REDUCAO);
    // Both are below the 1,5% of 2025.
    expect(await esperas(cidade, { ...ALIQUOTA, valor: '1.4' })).toBeNull();
    erario.today('2026-06-01');
    const corrigida = (valor) => esperas(cidade, { ...ALIQUOTA, valor, publicadaEm: '2026-05-20' });
    expect([await corrigida('1.4'), await corrigida('0.9')]).toEqual([['ANUAL', 'NOVENTENA'], null]);
  });

  test('against the last value, when days with none lie between', async () => {
    const cidade = await comImoveis();
    erario.today('2025-12-22');
    await cidade.mutate('definirParametro', { ...REDUCAO, fim: '2026-06-30' });
    expect(await esperas(cidade, { ...ALIQUOTA, inicio: '2027-01-01', publicadaEm: '2026-12-20' })).toEqual([
      'NOVENTENA',
    ]);
  });
});

describe('indexing', () => {
  // The IPCA from December 2024 to November 2025 was 4,46%, which takes Extrema's UFM from 4,15 to 4,3351.
  const UFM = { parametro: 'ufm', indexador: 'ipca' };

  test('is no rise up to the index, rounded up to the centavo, and is one beyond it', async () => {
    const cidade = await comImoveis('extrema');
    expect(await simular(cidade, { ...UFM, valor: '4.34' }, 'aumenta indexacao { de ate acumulado }')).toEqual({
      aumenta: false,
      indexacao: { de: '2024-12', ate: '2025-11', acumulado: '4.46' },
    });
    expect(await esperas(cidade, { ...UFM, valor: '4.35' })).toEqual(['NOVENTENA']);
    expect(await esperas(cidade, { ...UFM, valor: '4.34', indexador: null })).toEqual(['NOVENTENA']);
  });

  test('frees the base even of the wait for the next year, but is no excuse for a rate or a new row', async () => {
    const cidade = await comImoveis();
    const noMesmoAno = { inicio: '2025-07-01', publicadaEm: '2025-06-20', indexador: 'ipca' };
    const planta = { ...noMesmoAno, parametro: 'precoPorZona', valor: { 1: '500', 2: '250', 3: '100' } };
    expect([await esperas(cidade, planta), await esperas(cidade, { ...planta, indexador: null })]).toEqual([
      null,
      ['ANUAL'],
    ]);
    expect(await esperas(cidade, { ...noMesmoAno, parametro: 'precoPorBairro', valor: { Centro: '421' } })).toEqual([
      'ANUAL',
    ]);
    for (const pedido of [
      { ...noMesmoAno, ...ALIQUOTA },
      { ...planta, indexador: 'selic' },
    ])
      await expect(esperas(cidade, pedido)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'inflação', 'indexador'));
  });
});

test('a row that leaves a table of the ISS can be a rise, and waits as one', async () => {
  const cidade = await erario.town({ plugins: ['muriae'] });
  const aliquotas = (valor) => ({ parametro: 'aliquotasDoIss', valor });
  const semCartorios = { 1: '2', 4: '2', 15: '5' };
  expect(await esperas(cidade, aliquotas(semCartorios))).toBeNull();
  expect(await simular(cidade, aliquotas(semCartorios), 'iss { item antes depois }')).toEqual({
    iss: [{ item: '21.01', antes: '5', depois: '3' }],
  });
  expect(await esperas(cidade, aliquotas({ 4: '2', 15: '5', '21.01': '5' }))).toEqual(['NOVENTENA']);
  expect(await esperas(cidade, { parametro: 'materiaisDedutiveis', valor: { 2523: '100' } })).toEqual(['NOVENTENA']);
  await expect(esperas(cidade, aliquotas({ '7.2': '3' }))).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'Não está na lista'),
  );
});
