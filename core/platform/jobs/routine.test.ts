import { useInstallation } from '../../../test/installation.js';
import { until } from '../../../test/wait.js';
import { read, sql, wake } from '../index.js';

let runs, work;
const routine = {
  nome: 'teste',
  run(session, chave) {
    runs.push(`${session.actor.tipo} ${chave}`);
    return work();
  },
};
const erario = useInstallation({ modules: [{ routines: [routine] }] });

beforeEach(() => {
  runs = [];
  work = async () => null;
});

const rowOf = (town, condition) =>
  until(() => read(town.session, (tx) => tx.first(sql`select * from rotina where nome = 'teste' and ${condition}`)));
const ASLEEP = sql`executar_em is null and reservada_ate is null`;

test('a routine runs when the act that woke it commits, and not if that fails', async () => {
  const town = await erario.town();
  await expect(
    town.act((act) => wake(act, routine, 'a').then(() => Promise.reject(new Error('no')))),
  ).rejects.toThrow();
  await town.act((act) => wake(act, routine, 'b'));
  await rowOf(town, ASLEEP);
  expect(runs).toEqual(['SISTEMA b']);
});

test('woken many times while it runs, it runs once more afterwards', async () => {
  const town = await erario.town();
  let finish;
  const held = new Promise((resolve) => (finish = resolve));
  work = () => held;
  await town.act((act) => wake(act, routine));
  await until(() => runs.length);
  for (let n = 0; n < 3; n++) await town.act((act) => wake(act, routine));
  finish(null);
  await rowOf(town, ASLEEP);
  expect(runs).toHaveLength(2);
});

test('it says when it runs next, and one that throws is tried again', async () => {
  const town = await erario.town();
  work = async () => (runs.length === 1 ? Promise.reject(new Error('fora do ar')) : 3600);
  await town.act((act) => wake(act, routine));
  expect(await rowOf(town, sql`executar_em > now() + interval '59 minutes'`)).toMatchObject({ falhas: 0 });
  expect([runs.length, erario.takeErrors()]).toEqual([2, [expect.objectContaining({ rotina: 'teste' })]]);
});

test("a dead worker's run is taken up again", async () => {
  const town = await erario.town();
  await town.act((act) => act.query(sql`insert into rotina (nome, chave, reservada_ate) values ('teste', 'c', now())`));
  await rowOf(town, ASLEEP);
  expect(runs).toEqual(['SISTEMA c']);
});
