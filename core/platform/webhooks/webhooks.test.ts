import { Webhook } from 'standardwebhooks';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { useReceiver } from '../../../test/receiver.js';
import { CASA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { emit, sql } from '../index.js';

const erario = useInstallation({ settings: { OUTBOUND_ALLOW: '127.0.0.1', OUTBOUND_TIMEOUT: '3' } });
const partner = useReceiver();

const announce = (town, ...tipos) =>
  town.act((act) =>
    emit(
      act,
      'certidao.emitida',
      tipos.map((tipo) => ({ certidaoId: act.atoId, tipo })),
    ),
  );
const heard = () => partner.received.map(({ event }) => event.dados.tipo).join(' ');

async function hook(town, fields = {}) {
  const input = { nome: 'Parceiro', url: partner.url, tipos: ['certidao.emitida'], ...fields };
  const { webhook, segredo } = await town.mutate('salvarWebhook', input, 'webhook { id } segredo');
  const { id } = webhook;
  const selection = 'estado falhas pendentes entregas { nodes { id cursor status aceita manual resposta } }';
  const state = async () => (await town.query(`{ webhook(id: "${id}") { ${selection} } }`)).webhook;
  const after = (attempts) => until(() => state().then((now) => now.entregas.nodes.length >= attempts && now));
  return { id, segredo, input, after };
}

test("a payment reaches the partner, signed so that the standard's own library accepts it", async () => {
  const town = await erario.assessed(CASA);
  const guias = await town.carne('casa');
  const { segredo, after } = await hook(town, {
    tipos: ['pagamento.recebido'],
    tributo: 'iptu',
    valorMinimo: '100.00',
  });
  // The library refuses a timestamp that is not of now.
  erario.app.clock = () => new Date();
  await town.pagar({ ...guias[1], valor: '99.99' }, guias[2]);
  await after(1);
  const [{ body, headers }, ...others] = partner.received;
  expect([new Webhook(segredo).verify(body, headers), others]).toMatchObject([
    { id: headers['webhook-id'], tipo: 'pagamento.recebido', dados: { guiaId: guias[2].id, valor: '122.25' } },
    [],
  ]);
  expect(() => new Webhook(segredo).verify(body.replace('122.25', '922.25'), headers)).toThrow();
});

test('after a change of secret both sign for a day, and then only the new one', async () => {
  const town = await erario.town();
  const { id, segredo: old } = await hook(town);
  const renewed = await town.mutate('trocarSegredoDoWebhook', { id }, 'segredo');
  async function signers() {
    await town.mutate('testarWebhook', { id });
    const { body, headers } = partner.received.at(-1);
    const sign = (secret) => new Webhook(secret).sign(headers['webhook-id'], erario.app.clock(), body);
    return [old, renewed].filter((secret) => headers['webhook-signature'].split(' ').includes(sign(secret)));
  }
  expect(await signers()).toEqual([old, renewed]);
  erario.today('2025-01-17');
  expect(await signers()).toEqual([renewed]);
  const trail = await town.act((act) => act.query(sql`select t::text from alteracao t`));
  expect(JSON.stringify(trail)).not.toMatch(/segredo|whsec/);
});

test('an error, a redirect or silence holds back later events, and every attempt is on record', async () => {
  const town = await erario.town();
  const { after } = await hook(town);
  partner.answers = [200, 500, 302, 'hang'];
  await announce(town, 'a', 'b', 'c');
  for (const attempts of [2, 3, 4]) await after(attempts).then(() => town.hurry());
  const { entregas, ...state } = await after(6);
  expect([heard(), state]).toEqual(['a b b b b c', { estado: 'ATIVO', falhas: 0, pendentes: 0 }]);
  expect(partner.received.filter(({ path }) => path !== '/eventos')).toEqual([]);
  expect(entregas.nodes.reverse().map(({ status }) => status)).toEqual([200, 500, 302, null, 200, 200]);
  expect(entregas.nodes[3].resposta).toContain('não respondeu a tempo');
});

test('an event published during the attempt that ends an outage is sent with no other to wake it', async () => {
  const town = await erario.town();
  const { after } = await hook(town);
  let answer;
  partner.answers = [500, new Promise((resolve) => (answer = resolve))];
  await announce(town, 'a');
  await after(1);
  await town.act((act) => act.query(sql`update rotina set executar_em = now() where nome = 'webhook'`));
  await until(() => partner.received.length >= 2);
  await announce(town, 'b');
  await until(() => town.act((act) => act.first(sql`select from evento where dados ->> 'tipo' = 'b'`)));
  answer(200);
  // On a busy machine the attempt may have timed out first.
  if ((await after(2)).falhas > 1) await town.hurry();
  await until(() => heard().endsWith('b'));
  expect(heard()).toMatch(/^a( a)+ b$/);
});

test('the waits grow, and after three days it is suspended until staff resume it', async () => {
  const town = await erario.town();
  const { id, after } = await hook(town);
  partner.answers = [503, 503, 503];
  await town.mutate('pausarWebhook', { id });
  await announce(town, 'a', 'b');
  const failedBefore = (falhas) => town.act((act) => act.query(sql`update webhook set falhas = ${falhas}`));
  await town.mutate('retomarWebhook', { id });
  await after(1);
  await failedBefore(4);
  await town.hurry();
  const waits = sql`select from rotina where nome = 'webhook' and executar_em - now() between '25 min' and '30 min'`;
  await until(() => town.act((act) => act.first(waits)));
  await failedBefore(76);
  await town.hurry();
  expect(await after(3)).toMatchObject({ estado: 'SUSPENSO', pendentes: 2 });
  await town.mutate('retomarWebhook', { id });
  await after(5);
  expect(heard()).toBe('a a a a b');
});

test('events are sent again one by one, from a cursor or from a day', async () => {
  const town = await erario.town();
  const { id, after } = await hook(town);
  await announce(town, 'a', 'b');
  erario.today('2025-01-16');
  await announce(town, 'c');
  const first = (await after(3)).entregas.nodes.at(-1);
  expect(await town.mutate('reenviarEntrega', { id: first.id }, 'entrega { aceita manual cursor }')).toEqual({
    aceita: true,
    manual: true,
    cursor: first.cursor,
  });
  await town.mutate('reposicionarWebhook', { id, after: first.cursor });
  await after(6);
  await town.mutate('reposicionarWebhook', { id, desde: '2025-01-16' });
  await after(7);
  expect(heard()).toBe('a b c a b c c');
  expect(new Set(partner.received.map(({ headers }) => headers['webhook-id'])).size).toBe(3);
  await expect(town.mutate('reposicionarWebhook', { id, after: '99' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'do cursor 0 ao 3'),
  );
});

test('nothing goes to an address that the operator has not allowed', async () => {
  const town = await erario.town();
  const { after } = await hook(town, { url: partner.url.replace('127.0.0.1', 'localhost') });
  const { outbound } = erario.app.settings;
  erario.app.settings.outbound = { ...outbound, allow: ['public'] };
  await announce(town, 'a');
  const { entregas } = await after(1).finally(() => (erario.app.settings.outbound = outbound));
  expect([entregas.nodes[0].resposta, heard()]).toEqual([expect.stringContaining('OUTBOUND_ALLOW'), '']);
});

test('nobody directs events that they may not read', async () => {
  const town = await erario.town();
  const { id, input } = await hook(town);
  const narrow = await town.as('admin', ['webhooks.gerenciar', 'eventos.ler', 'guias.ler']);
  for (const [name, request] of [
    ['salvarWebhook', input],
    ['salvarWebhook', { ...input, id, tipos: ['guia.emitida'] }],
    ['trocarSegredoDoWebhook', { id }],
  ])
    await expect(narrow.mutate(name, request)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'certidoes.ler'));
});
