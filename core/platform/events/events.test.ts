import { jest } from '@jest/globals';
import { useInstallation } from '../../../test/installation.js';
import { CASA, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { quaisForamPagas } from '../../modules/guias/index.js';
import { sql } from '../database/sql.js';
import { emit, publishEvents } from './outbox.js';

const erario = useInstallation();

const announce = (act, tipo) => emit(act, 'certidao.emitida', [{ certidaoId: act.atoId, tipo }]);
const follow = (client, after = '0') =>
  client.subscribe(`subscription { eventoPublicado(after: "${after}") { cursor dados } }`);
const heard = (feed) => feed.values.map(({ cursor, dados }) => `${cursor} ${dados.tipo}`);

test('a partner hears of each payment, and resumes from its cursor after a disconnect', async () => {
  const town = await erario.assessed(CASA);
  const guias = await town.carne('casa');
  const partner = await town.as('parceiro');
  const listen = (after) =>
    partner.subscribe(
      `subscription { pagamentoRecebido(after: "${after}") { cursor aplicado credito pagamento { guia { parcela } } } }`,
    );

  const first = listen('0');
  await town.pagar(guias[1]);
  await until(() => first.values.length === 1);
  await first.close();
  await town.pagar(guias[2], guias[2]);
  const second = listen(first.values[0].cursor);
  await until(() => second.values.length === 2);
  await second.close();

  expect([...first.values, ...second.values]).toMatchObject([
    { aplicado: '122.25', credito: '0.00', pagamento: { guia: { parcela: 1 } } },
    { aplicado: '122.25', credito: '0.00', pagamento: { guia: { parcela: 2 } } },
    { aplicado: '0.00', credito: '122.25', pagamento: { guia: { parcela: 2 } } },
  ]);
});

test('an event that commits late is numbered after those already heard, and one rolled back never is', async () => {
  const town = await erario.town();
  const feed = follow(town);
  const undone = town.act(async (act) => {
    await announce(act, 'desfeito');
    throw new Error('desfeito');
  });
  await expect(undone).rejects.toThrow('desfeito');
  await town.act(async (slow) => {
    await announce(slow, 'lento');
    await town.act((quick) => announce(quick, 'rápido'));
    await until(() => feed.values.length === 1);
  });
  await until(() => feed.values.length === 2);
  expect(heard(feed)).toEqual(['1 rápido', '2 lento']);
  await feed.close();
});

test('revoking a token ends its open subscriptions', async () => {
  const town = await erario.town();
  const client = await town.as('admin');
  const feed = follow(client);
  await town.act((act) => announce(act, 'antes'));
  await until(() => feed.values.length === 1);
  await town.mutate('revogarToken', { id: client.tokenId });
  await town.act((act) => announce(act, 'depois'));
  expect(await until(() => feed.end)).toMatchObject([{ extensions: { code: 'NAO_AUTENTICADO' } }]);
  expect(heard(feed)).toEqual(['1 antes']);
});

test('a subscriber gets only the kinds of event that it may see', async () => {
  const town = await erario.assessed(CASA);
  await town.mutate('emitirCertidao', { cpfCnpj: MARIA });
  await town.carne('casa');
  const partner = await town.as('parceiro');
  const kinds = async (argumentos = '') =>
    (await partner.query(`{ eventos${argumentos} { nodes { tipo } } }`)).eventos.nodes;
  expect(await until(async () => (await kinds()).length > 0 && kinds())).toEqual([{ tipo: 'carne.emitido' }]);
  await expect(kinds('(tipos: ["certidao.emitida"])')).rejects.toMatchObject({ code: 'SEM_PERMISSAO' });
});

test('a cursor older than what is kept is an error, not a silent gap, and "0" starts from what is kept', async () => {
  const town = await erario.town();
  for (const tipo of ['um', 'dois', 'três']) await town.act((act) => announce(act, tipo));
  await publishEvents(town.session);
  await town.act((act) => act.query(sql`update evento set publicado_em = now() - interval '91 days' where numero < 3`));
  await town.act((act) => announce(act, 'quatro'));
  await publishEvents(town.session);

  const expired = follow(town, '1');
  expect(await until(() => expired.end)).toMatchObject([{ extensions: { code: 'CURSOR_EXPIRADO' } }]);
  for (const kept of [follow(town, '2'), follow(town, '0')]) {
    await until(() => kept.values.length === 2);
    expect(heard(kept)).toEqual(['3 três', '4 quatro']);
    await kept.close();
  }
});

test('a subscription that cannot start ends in an error, like one that fails later', async () => {
  const feed = follow(await erario.town(), 'abc');
  expect(await until(() => feed.end)).toMatchObject([{ extensions: { code: 'ENTRADA_INVALIDA', campo: 'after' } }]);
  expect(feed.values).toEqual([]);
});

test('a value that fails while its other fields are still loading leaves no connection lent', async () => {
  const town = await erario.assessed(CASA);
  await town.pagar((await town.carne('casa'))[1]);
  const feed = (await town.as('parceiro')).subscribe(`subscription { pagamentoRecebido(after: "0") { pagamento {
    retorno { pagamentos { nodes { guia { carne { guias { situacao } } } } } } movimentos { totalCount } } } }`);
  await until(() => feed.values.length === 1);
  expect(feed.values[0]).toMatchObject([{ extensions: { code: 'SEM_PERMISSAO' } }]);
  await until(() => erario.app.pool.idleCount === erario.app.pool.totalCount);
  await feed.close();
});

test('a subscriber that leaves while its value is being read is no failure, and leaves no connection lent', async () => {
  const town = await erario.assessed(CASA);
  await town.pagar((await town.carne('casa'))[1]);
  let resume;
  const midway = jest.spyOn(quaisForamPagas, 'run').mockImplementation(() => new Promise((done) => (resume = done)));
  const feed = town.subscribe('subscription { pagamentoRecebido(after: "0") { pagamento { guia { situacao } } } }');
  await until(() => resume);
  midway.mockRestore();
  await feed.close();
  await town.query('{ eu { nome } }');

  resume();
  await until(() => erario.app.pool.idleCount === erario.app.pool.totalCount);
  expect(erario.takeErrors()).toEqual([]);
});

test('a subscriber keeps its place while the database refuses connections', async () => {
  const town = await erario.town();
  const feed = follow(town);
  await town.act((act) => announce(act, 'antes'));
  await until(() => feed.values.length === 1);

  const refused = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
  const { pool } = erario.app;
  const connect = pool.connect.bind(pool);
  // With a callback it is a statement outside any town, such as the sweeper's.
  const outage = jest
    .spyOn(pool, 'connect')
    .mockImplementation((done) => (done ? connect(done) : Promise.reject(refused)));
  await until(() => outage.mock.calls.some(([done]) => !done));
  await expect(town.query('{ imoveis { totalCount } }')).rejects.toMatchObject({ code: 'INDISPONIVEL' });
  outage.mockRestore();

  await town.act((act) => announce(act, 'depois'));
  await until(() => feed.values.length === 2);
  expect(heard(feed)).toEqual(['1 antes', '2 depois']);
  // A worker may have met the outage too.
  expect(erario.takeErrors().filter(({ err }) => err.code !== refused.code)).toEqual([]);
  await feed.close();
});

test('idle subscribers hold no database connection, however many they are', async () => {
  const town = await erario.town();
  await town.act((act) => announce(act, 'um'));
  const feeds = Array.from({ length: erario.app.pool.options.max + 5 }, () => follow(town));
  await until(() => feeds.every(({ values }) => values.length === 1));
  await until(() => erario.app.pool.idleCount === erario.app.pool.totalCount);
  await Promise.all(feeds.map((feed) => feed.close()));
});
