import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { Client } from '../../test/client.js';
import { Command } from '../../test/command.js';
import { createDatabase } from '../../test/database.js';
import { describeWithSharedData, sharedPath } from '../../test/shared-data.js';
import { until } from '../../test/wait.js';
import { retornoDeExemplo } from '../demo/arquivos.js';
import { anoDe, dataNoFuso, escreverDinheiro, lerDinheiro, somar } from '../kernel/index.js';

const NEXT_YEAR = String(anoDe(dataNoFuso(new Date(), 'America/Santarem')) + 1);

const rowsOf = (path) => parse(readFileSync(path), { delimiter: ';', columns: true });
const withPoint = (text) => text.replace(',', '.');

describeWithSharedData('the running product', () => {
  let database, erario, url;
  beforeAll(async () => {
    database = await createDatabase();
    erario = new Command(database.env);
    ({ url } = await erario.serve(['start']));
  });
  afterAll(async () => {
    await erario.stopAll();
    database.remove();
  });

  async function createTown(slug, plugin) {
    await erario.json('tenant', 'create', slug, '--plugin', plugin, '--demo');
    const run = (...args) => erario.json(...args, '--tenant', slug);
    return Object.assign(new Client(`${url}/t/${slug}`, (await run('token', 'create', '--role', 'admin')).token), {
      command: run,
    });
  }

  test.each(['santarem', 'muriae', 'extrema'])('gives every worked example of %s to the centavo', async (slug) => {
    const town = await createTown(slug, slug);
    const examples = (name) =>
      rowsOf(sharedPath('examples', name)).flatMap(({ municipio, ...row }) => (municipio === slug ? row : []));
    await town.command('importar', 'imoveis', sharedPath('examples/imoveis.csv'));
    await town.command('lancar', 'iptu', '--exercicio', '2027', '--simular', '--out', 'iptu.csv');
    expect(rowsOf(join(erario.cwd, 'iptu.csv'))).toEqual(examples('iptu-2027.csv'));

    const { imoveis } = await town.query(
      '{ imoveis(first: 200) { nodes { inscricao iptu: simularIptu(exercicio: 2027) { cotaUnica { valor } parcelas { valor } } } } }',
    );
    expect(
      imoveis.nodes.map(({ inscricao, iptu: { cotaUnica, parcelas } }) => [
        inscricao,
        cotaUnica.valor,
        parcelas.length,
        parcelas[0].valor,
        parcelas[1]?.valor ?? '0.00',
      ]),
    ).toEqual(
      examples('parcelas-2027.csv').map((row) => [
        row.inscricao,
        withPoint(row.cota_unica),
        Number(row.parcelas),
        withPoint(row.primeira),
        withPoint(row.demais),
      ]),
    );

    for (const { principal, vencimento, pagamento, correcao, juros, multa } of examples('atualizacao.csv')) {
      const input = { tributo: 'iptu', principal: withPoint(principal), vencimento, pagamento };
      const query =
        'query ($input: SimularAtualizacaoInput!) { simularAtualizacao(input: $input) { correcao juros multa } }';
      expect(Object.values((await town.query(query, { input })).simularAtualizacao)).toEqual(
        [correcao, juros, multa].map(withPoint),
      );
    }
  });

  test("takes Recife's real file from the roll to a partner's feed, and a second payment of each guia to credit", async () => {
    const town = await createTown('recife', 'santarem');
    const map = join(import.meta.dirname, '../../docs/examples/recife.map.json');
    const { lidos, importados } = await town.command(
      'importar',
      'imoveis',
      sharedPath('data/cadastro/recife-itbi-2023.csv'),
      '--map',
      map,
    );
    expect([lidos, importados / lidos >= 0.98]).toEqual([4975, true]);
    expect(await town.command('lancar', 'iptu', '--exercicio', NEXT_YEAR)).toMatchObject({
      imoveis: importados,
      recusados: 0,
    });
    const { carnes } = await town.command('carnes', '--exercicio', NEXT_YEAR, '--out', 'carnes');

    const pagamentos = rowsOf(join(erario.cwd, 'carnes/guias.csv'))
      .filter(({ parcela }) => parcela === '0')
      .map((guia) => ({
        codigoBarras: guia.codigo_barras,
        valor: lerDinheiro(withPoint(guia.valor)),
        pagoEm: guia.vencimento,
      }));
    const total = escreverDinheiro(somar(pagamentos, ({ valor }) => valor));
    const pay = (nsa) => {
      writeFileSync(join(erario.cwd, 'banco.ret'), retornoDeExemplo({ nsa, data: pagamentos[0].pagoEm, pagamentos }));
      return town.command('retorno', 'banco.ret');
    };
    const feed = town.subscribe('subscription { pagamentoRecebido(after: "0") { aplicado credito } }');
    expect(await pay(1)).toMatchObject({ pagamentos: carnes, total, aplicado: total, credito: '0.00' });
    expect(await pay(2)).toMatchObject({ pagamentos: carnes, total, aplicado: '0.00', credito: total });

    await until(() => feed.values.length === 2 * carnes, 200_000);
    for (const part of ['aplicado', 'credito'])
      expect(escreverDinheiro(somar(feed.values, (value) => lerDinheiro(value[part])))).toBe(total);
    expect((await town.query('{ razao { aReceber } }')).razao.aReceber).toBe('0.00');
    expect((await erario.json('verify')).violacoes).toEqual([]);
    await feed.close();
  }, 600_000);

  test("keeps every centavo of a real bank's return, though it pays none of the town's guias", async () => {
    const town = await createTown('estado', 'santarem');
    const folder = sharedPath('data/bank/arrecadacao-150');
    const name = 'bb-rcb001-nsa453.ret';
    const { bank, convenio, payments, paid_cents } = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'))
      .files[name];
    await town.command('convenio', '--banco', bank, '--numero', convenio, '--emissor', '0422');
    const total = escreverDinheiro(BigInt(paid_cents));
    expect(await town.command('retorno', join(folder, name))).toMatchObject({
      pagamentos: payments,
      total,
      naoIdentificado: total,
    });
  });
});
