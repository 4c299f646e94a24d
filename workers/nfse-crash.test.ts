import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import pg from 'pg';
import { read, sql } from '../core/platform/index.js';
import { Emissor } from '../test/abrasf.js';
import { assinante, certificar, confiar } from '../test/assinaturas.js';
import { useInstallation } from '../test/installation.js';
import { emitir, empresa, HOSPITAL, OFICINA } from '../test/iss.js';
import { until } from '../test/wait.js';
import { startWorkers } from './index.js';

const erario = useInstallation({ workers: false });

const ISSUERS = 50;

/** `erario worker`, on the test's clock. It also ends if the test does. */
const WORKER = `
  import { MODULES } from './core/modules/index.js';
  import { App } from './core/platform/app.js';
  import { readSettings } from './core/platform/settings.js';
  import { startWorkers } from './workers/index.js';
  const app = new App(readSettings(), MODULES);
  app.clock = () => new Date('2025-01-15T15:00:00Z');
  startWorkers(app);
  process.stdin.on('end', () => process.exit()).resume();`;

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

/** Each way to issue, giving the RPS numbers that it sent. `n` tells one issuer from another. */
const WAYS = [
  async ({ emissor }, n) => {
    const rps = [n * 10, n * 10 + 1, n * 10 + 2];
    const { numeros } = await emissor.enviar('RecepcionarLoteRpsSincrono', emissor.loteSincrono(n, rps));
    expect(numeros.map((numero) => numero - numeros[0])).toEqual([0, 1, 2]);
    return rps;
  },
  async ({ emissor }, n) => {
    const rps = [n * 10, n * 10 + 1];
    expect((await emissor.enviar('RecepcionarLoteRps', emissor.lote(n, rps))).codigos).toEqual([]);
    return rps;
  },
  // A client that gives up waiting, and sends it again.
  async ({ emissor }, n) => {
    const answers = await Promise.all([1, 2].map(() => emissor.enviar('GerarNfse', emissor.gerar(n * 10))));
    expect(answers.map(({ codigos }) => codigos.join()).sort()).toEqual(['', 'E10']);
    return [n * 10];
  },
  async ({ town, inscrita }) => {
    await emitir(town, inscrita);
    return [null];
  },
];

test('fifty issuers at once, and a worker killed in mid-batch, leave no gap and no repeat', async () => {
  const town = await erario.town();
  await Promise.all([confiar(town), certificar(town)]);
  const providers = [];
  for (const cpfCnpj of [OFICINA, HOSPITAL]) {
    const emissor = new Emissor(town, await assinante(cpfCnpj), { cpfCnpj });
    providers.push({ town, cpfCnpj, emissor, inscrita: await empresa(town, { cpfCnpj }), sent: [] });
  }
  const [first] = providers;
  first.sent.push(...upTo(50).map((n) => 1000 + n));
  const protocolo = (await first.emissor.enviar('RecepcionarLoteRps', first.emissor.lote(100, first.sent))).um(
    'Protocolo',
  );

  // The worker stops at the signed XML, with the batch's numbers taken and its notes written.
  const blocker = new pg.Client({ connectionString: erario.env.DATABASE_OWNER_URL });
  await blocker.connect();
  await blocker.query('begin; lock table xml_assinado in exclusive mode');
  const waiting = async (whom) =>
    (await blocker.query(`select pid from pg_locks where not granted and ${whom} = any(pg_blocking_pids(pid))`)).rows[0]
      ?.pid;
  const worker = spawn(process.execPath, ['--input-type=module', '-e', WORKER], {
    cwd: join(import.meta.dirname, '../dist'),
    env: erario.env,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  const ended = once(worker, 'exit');
  let issuing;
  try {
    const backend = await until(() => waiting('pg_backend_pid()'));
    issuing = Promise.all(
      upTo(ISSUERS).map(async (n) => {
        const provider = providers[n % 3 === 0 ? 1 : 0];
        const rps = await WAYS[n % WAYS.length](provider, n);
        provider.sent.push(...rps);
      }),
    );
    await Promise.race([until(() => waiting(backend)), issuing]);
  } finally {
    worker.kill('SIGKILL');
    await ended;
    await blocker.end();
  }

  const successor = startWorkers(erario.app);
  try {
    await issuing;
    await until(
      async () =>
        (await town.query('{ lotesDeRps(filtro: { situacao: PENDENTE }) { totalCount } }')).lotesDeRps.totalCount === 0,
    );
    await town.silence();
  } finally {
    await successor.close();
  }

  for (const { cpfCnpj, sent } of providers) {
    const notas = await read(town.session, (tx) =>
      tx.query(sql`
        select numero::int, split_part(chave_do_rps, ':', 3)::int as rps from nfse join xml_assinado using (id)
        where cpf_cnpj_do_prestador = ${cpfCnpj} order by numero`),
    );
    expect(notas.map(({ numero }) => numero)).toEqual(upTo(sent.length));
    expect(notas.map(({ rps }) => rps).sort()).toEqual(sent.sort());
  }
  // The numbers that the dead worker had taken went to others.
  const { numeros } = await first.emissor.consultar('ConsultarLoteRps', first.emissor.porProtocolo(protocolo));
  expect([numeros.length, numeros.includes('1')]).toEqual([50, false]);
  expect(await town.violations()).toEqual([]);
});
