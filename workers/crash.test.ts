import { parse } from 'csv-parse/sync';
import pg from 'pg';
import { cadastroDeExemplo } from '../core/demo/cadastro.js';
import { anoDe, dataNoFuso, lerDinheiro } from '../core/kernel/index.js';
import { Command } from '../test/command.js';
import { createDatabase } from '../test/database.js';
import { startRedis } from '../test/programs.js';
import { Town } from '../test/town.js';
import { until } from '../test/wait.js';

const IMOVEIS = 1100;
const EXERCICIO = anoDe(dataNoFuso(new Date(), 'America/Santarem')) + 1;

// The topology of docker-compose.yml, as plain processes: only the migration is given the owner's address.
describe.each(['PostgreSQL', 'Redis'])('a server and workers apart, with queues on %s', (backend) => {
  let database, redis, erario, town, tenantId;

  beforeAll(async () => {
    database = await createDatabase();
    redis = backend === 'Redis' ? await startRedis() : undefined;
    const { DATABASE_OWNER_URL, ...env } = database.env;
    erario = new Command({ ...env, ...(redis && { REDIS_URL: redis.url }) });
    expect(await erario.run('serve')).toMatchObject({ status: 1, stderr: expect.stringContaining('erario migrate') });
    expect(await erario.spawn(['migrate'], { DATABASE_OWNER_URL }).ended).toMatchObject({ status: 0 });

    const { url } = await erario.serve(['serve']);
    tenantId = (await erario.json('tenant', 'create', 'vila', '--plugin', 'santarem', '--demo')).id;
    town = new Town(
      `${url}/t/vila`,
      (await erario.json('token', 'create', '--tenant', 'vila', '--role', 'admin')).token,
    );
  });

  afterAll(async () => {
    await erario.stopAll();
    await redis?.stop();
    database.remove();
  });

  /** Kills a worker while it is inside a chunk, after it has committed another. `lock` is a row that the later chunk needs. */
  async function killInTheMiddle(start, lock) {
    const blocker = new pg.Client({ connectionString: database.env.DATABASE_URL });
    await blocker.connect();
    await blocker.query(`begin; set local erario.tenant = '${tenantId}'; ${lock} for update`);
    const worker = await erario.serve(['worker']);
    const result = start();
    await until(
      async () =>
        (
          await blocker.query(
            'select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))',
          )
        ).rowCount,
    );
    await worker.stop('SIGKILL');
    await blocker.end();

    const { tarefas } = await town.query('{ tarefas(estado: EXECUTANDO) { nodes { processados } } }');
    expect(tarefas.nodes).toEqual([{ processados: 1000 }]);
    const next = await erario.serve(['worker']);
    return result.finally(async () => expect((await next.stop()).status).toBe(0));
  }

  test('a worker killed in mid-batch is followed by another, with nothing lost or doubled', async () => {
    const worker = await erario.serve(['worker']);
    let roll = '';
    for await (const text of cadastroDeExemplo('queda', IMOVEIS)) roll += text;
    await town.importarArquivo(roll);
    const { iptu: simulado } = await town.lancar(EXERCICIO, { simular: true });
    await worker.stop();

    const lancado = await killInTheMiddle(
      () => town.lancar(EXERCICIO),
      'select from imovel order by inscricao desc limit 1',
    );
    expect(lancado.iptu).toEqual(simulado);
    expect(await town.razao()).toMatchObject({ lancado: simulado.total, aReceber: simulado.total });

    await erario.json('carnes', '--tenant', 'vila', '--exercicio', String(EXERCICIO), '--out', 'carnes');
    const { tarefas } = await town.query(
      '{ tarefas(tipo: "emitirCarnes") { nodes { arquivos { nodes { nome url } } } } }',
    );
    const csv = await town.download(tarefas.nodes[0].arquivos.nodes.find(({ nome }) => nome === 'guias.csv').url);
    const cotas = parse(csv, { delimiter: ';', columns: true })
      .filter(({ parcela }) => parcela === '0')
      .map(({ codigo_barras, valor, vencimento }) => ({
        codigoBarras: codigo_barras,
        valor: valor.replace(',', '.'),
        vencimento,
      }));
    const ultima = `select from debito where id = any(array(select debito_id from item_da_guia join cobranca using (guia_id) where chave = '${cotas.at(-1).codigoBarras}'))`;
    const feed = town.subscribe('subscription { pagamentoRecebido(after: "0") { valor } }');
    const baixa = await killInTheMiddle(
      () => town.pagar(...cotas).finally(() => until(() => feed.values.length >= cotas.length)),
      ultima,
    );

    expect(baixa).toMatchObject({ pagamentos: cotas.length, repetidos: 0, credito: '0.00' });
    expect(lerDinheiro(baixa.aplicado)).toBe(cotas.reduce((soma, { valor }) => soma + lerDinheiro(valor), 0n));
    expect(await town.razao()).toMatchObject({ aReceber: '0.00', creditos: '0.00' });
    expect(feed.values.map(({ valor }) => valor).sort()).toEqual(cotas.map(({ valor }) => valor).sort());
    expect((await erario.json('verify')).violacoes).toEqual([]);
    await feed.close();
  });

  test('the queues are where the settings say', async () => {
    const client = new pg.Client({ connectionString: database.env.DATABASE_OWNER_URL });
    await client.connect();
    const { rows } = await client.query('select count(*)::int as events from bullmq.event').finally(() => client.end());
    expect(rows[0].events > 0).toBe(backend === 'PostgreSQL');
  });
});
