import { garantido, idsDe } from '../core/kernel/index.js';
import { conferirLote, lancarIptu } from '../core/modules/iptu/index.js';
import { criarToken } from '../core/platform/access/tokens.js';
import { publishEvents } from '../core/platform/events/outbox.js';
import { perform, read, sql, type Session } from '../core/platform/index.js';
import { runJob } from '../core/platform/jobs/wait-for-tarefa.js';
import { startServer } from '../core/server/server.js';
import { EXERCICIO, TOWN, withAppOf, withRoll, type Database } from './installation.js';
import { drive, post, type Load, type Served } from './load.js';
import { recordSql, type Recording } from './record-sql.js';
import { searchByName } from './search-by-name.js';
import { serve } from './serve.js';

const CLIENTS = 32;
const WARM_UP_SECONDS = 8;
const ROUNDS = 4;
const ROUND_SECONDS = 5;

const QUERY = `query Extrato($id: ID!) {
  contribuinte(id: $id) {
    nome
    cpfCnpj
    extrato {
      em
      credito
      debitos { debitoId origem { numero } descricao vencimento situacao principal correcao juros multa honorarios custas total }
      vencido { total }
      total { principal correcao juros multa honorarios custas total }
    }
  }
}`;

const bodyFor = (id: string) => JSON.stringify({ query: QUERY, variables: { id } });
const graphqlAt = (url: string) => `${url.replace('localhost', '127.0.0.1')}/t/${TOWN}/graphql`;

/** Assesses last year and pays nothing, so that every parcela needs its correção, juros and multa. */
async function prepare(session: Session): Promise<{ token: string; ids: string[] }> {
  const exercicio = EXERCICIO - 2;
  const { segredo } = await perform(session, { tipo: 'criarToken' }, (act) =>
    criarToken(act, { nome: 'Balcão', papel: 'atendente' }),
  );
  console.error(`Assessing ${exercicio}…`);
  session.app.clock = () => new Date(`${exercicio}-01-15T15:00:00Z`);
  await runJob(session, lancarIptu, (act) => conferirLote(act, { exercicio, simular: false }));
  await publishEvents(session);
  const debtors = await read(session, (tx) =>
    tx.query<{ id: string }>(sql`
      select contribuinte_id as id from responsavel join debito using (lancamento_id)
      group by 1 order by md5(contribuinte_id::text)`),
  );
  return { token: segredo, ids: idsDe(debtors) };
}

/** The statements of a request that is made again, and so finds the caches warm and its look already on record. */
function record(database: Database, token: string, subject: string): Promise<Recording> {
  return withAppOf({ ...database.environment, PORT: '0', LOG_LEVEL: 'error' }, async (app) => {
    const statements = recordSql(app);
    const server = await startServer(app);
    for (let time = 0; time < 2; time++) {
      statements.length = 0;
      await post({ url: graphqlAt(server.url), token }, bodyFor(subject));
    }
    await server.close();
    return { statements: [...statements], subject };
  });
}

function summarise(rounds: readonly Served[]) {
  const ms = rounds.flatMap((round) => round.ms).sort((a, b) => a - b);
  const seconds = rounds.reduce((sum, round) => sum + round.seconds, 0);
  return { perSecond: ms.length / seconds, requests: ms.length, p99: garantido(ms[Math.floor(ms.length * 0.99)]) };
}

export function extrato(imoveis = 100_000) {
  return withRoll(imoveis, async (loaded) => {
    const { token, ids } = await loaded.withTown(prepare);
    const database = await loaded.copy('servido');
    const recording = await record(database, token, garantido(ids[0]));
    const [product, bare] = [await serve(database), await serve(database, recording)];
    const loadOn = (url: string, expected: string): Load => {
      let asked = 0;
      const check = (answer: string) => {
        if (!answer.includes(expected) || answer.includes('"errors"')) throw new Error(`Wrong answer: ${answer}`);
      };
      return {
        url: graphqlAt(url),
        token,
        clients: CLIENTS,
        next: () => bodyFor(garantido(ids[asked++ % ids.length])),
        check,
      };
    };
    const sides = [loadOn(product.url, '"VENCIDO"'), loadOn(bare.url, '"vencimento"')].map((load) => ({
      load,
      rounds: [] as Served[],
    }));

    console.error('Measuring…');
    for (const { load } of sides) await drive(load, WARM_UP_SECONDS);
    const bytesBefore = await database.bytes();
    // In turns, so that a noisy neighbour slows both alike.
    for (let round = 0; round < ROUNDS; round++) {
      for (const { load, rounds } of sides) rounds.push(await drive(load, ROUND_SECONDS));
    }
    const [peakMemoryMb] = await Promise.all([product.close(), bare.close()]);
    const [ours, yardstick] = [summarise(garantido(sides[0]).rounds), summarise(garantido(sides[1]).rounds)];
    return {
      target: 'ratio at least 0.5',
      imoveis,
      clients: CLIENTS,
      ratio: ours.perSecond / yardstick.perSecond,
      productPerSecond: ours.perSecond,
      yardstickPerSecond: yardstick.perSecond,
      productP99Ms: ours.p99,
      yardstickP99Ms: yardstick.p99,
      statements: recording.statements.length,
      peakMemoryMb,
      bytesPerItem: ((await database.bytes()) - bytesBefore) / ours.requests,
      ...(await database.withTown(searchByName)),
    };
  });
}
