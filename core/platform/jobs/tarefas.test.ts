import { useInstallation } from '../../../test/installation.js';
import { until } from '../../../test/wait.js';
import { Recusa } from '../../kernel/index.js';
import { takeNumbers } from '../database/counter.js';
import { pack, unpack } from '../database/json.js';
import { sql } from '../database/sql.js';
import { read } from '../database/transaction.js';
import { runTarefa } from './run-tarefa.js';
import { startTarefa } from './tarefa.js';
import { runJob } from './wait-for-tarefa.js';

let beforeCommit;
beforeEach(() => (beforeCommit = () => undefined));

/** Counts to three, one chunk for each. */
const counting = {
  tipo: 'contar',
  queue: 'batches',
  permissao: 'auditoria.ler',
  initial: 0,
  async run(run) {
    while (run.state < 3) {
      await run.chunk(async (act) => {
        await beforeCommit(run.state);
        await takeNumbers(act, 'contagem');
        return { state: run.state + 1, processed: 1, total: 3 };
      });
    }
  },
};

const erario = useInstallation({ modules: [{ jobs: [counting] }] });

async function start() {
  const town = await erario.town();
  const id = await town.act((act) => startTarefa(act, counting, {}));
  const state = async () => (await town.query(`{ tarefa(id: "${id}") { estado processados erro } }`)).tarefa;
  const reaches = (estado) => until(async () => (await state()).estado === estado && state());
  const count = async () =>
    (await read(town.session, (tx) => tx.one(sql`select valor from contador where nome = 'contagem'`))).valor;
  return { town, id, reaches, count };
}

/** Holds the first attempt in its second chunk until `release`. */
function pauseOnce() {
  const pause = {};
  beforeCommit = (state) =>
    state === 1 && !pause.release ? new Promise((resolve) => (pause.release = resolve)) : undefined;
  return pause;
}

test('its progress reaches a subscriber, to the end', async () => {
  const pause = pauseOnce();
  const { town, id } = await start();
  await until(() => pause.release);
  const feed = town.subscribe(`subscription { tarefaAtualizada(id: "${id}") { estado processados total } }`);
  await until(() => feed.values.length > 0);
  pause.release();
  expect(await until(() => feed.end)).toBe('complete');
  expect([feed.values[0], feed.values.at(-1)]).toEqual([
    { estado: 'EXECUTANDO', processados: 1, total: 3 },
    { estado: 'CONCLUIDA', processados: 3, total: 3 },
  ]);
});

test('cancelled, it keeps what it committed, and goes on from there when resumed', async () => {
  const pause = pauseOnce();
  const { town, id, reaches, count } = await start();
  await until(() => pause.release);
  await town.mutate('cancelarTarefa', { id });
  pause.release();
  expect(await reaches('CANCELADA')).toMatchObject({ processados: 1 });
  await town.mutate('retomarTarefa', { id });
  await reaches('CONCLUIDA');
  expect(await count()).toBe(3n);
});

test('an attempt that was taken for dead and then wakes up can commit nothing', async () => {
  const pause = pauseOnce();
  const { town, id, reaches, count } = await start();
  await until(() => pause.release);
  await until(async () => {
    await town.act((act) => act.query(sql`update tarefa set disponivel_em = now() where execucao = 1`));
    await runTarefa(town.session, id);
    return (await count()) === 3n;
  });
  pause.release();
  await until(() => erario.app.pool.idleCount === erario.app.pool.totalCount);
  expect([(await reaches('CONCLUIDA')).processados, await count()]).toEqual([3, 3n]);
});

test('an unexpected error is logged and tried again, while a refusal ends it with its cause', async () => {
  const errors = [new Recusa('CONFLITO', 'Não dá.'), new Error('disco cheio')];
  beforeCommit = (state) => (state === 1 ? Promise.reject(errors.pop()) : undefined);
  const { reaches } = await start();
  expect(await reaches('FALHOU')).toMatchObject({ processados: 1, erro: 'Não dá.' });
  expect(erario.takeErrors()).toMatchObject([{ err: { message: 'disco cheio' } }]);
});

test('only those with its permission see it', async () => {
  const { town, id, reaches } = await start();
  await reaches('CONCLUIDA');
  const clerk = await town.as('atendente');
  expect(await clerk.query(`{ tarefa(id: "${id}") { id } tarefas { totalCount } }`)).toEqual({
    tarefa: null,
    tarefas: { totalCount: 0 },
  });
});

const statesIn = async (town) =>
  (await read(town.session, (tx) => tx.query(sql`select estado, processados from tarefa order by id`))).map(
    ({ estado, processados }) => `${estado} ${processados}`,
  );

test('a command that is interrupted or fails leaves nothing for a worker to go on with', async () => {
  const town = await erario.town();
  const stop = new AbortController();
  beforeCommit = async (state) => {
    if (state === 0) return;
    stop.abort();
    await until(async () => (await statesIn(town))[0].startsWith('CANCELADA'));
  };
  await expect(runJob(town.session, counting, () => ({}), { stop: stop.signal })).rejects.toThrow('Interrompido');
  beforeCommit = () => Promise.reject(new Error('disco cheio'));
  await expect(runJob(town.session, counting, () => ({}))).rejects.toThrow('disco cheio');
  expect(await statesIn(town)).toEqual(['CANCELADA 1', 'CANCELADA 0']);
});

test('a command first finishes what a killed one of its kind left, so the older cannot undo the newer', async () => {
  const town = await erario.town();
  await town.act((act) => startTarefa(act, counting, {}, { reserved: true }));
  let found;
  await runJob(town.session, counting, async () => ({ found: (found = await statesIn(town)) }));
  expect(found).toEqual(['CONCLUIDA 3']);
});

test("a user's text in a checkpoint comes back as that text", () => {
  const state = { total: -12n, textos: ['#12', '##', '#', 'a#'], json: { $bigint: 'x' } };
  expect(unpack(pack(state))).toEqual(state);
});
