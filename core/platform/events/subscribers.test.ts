import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { Command } from '../../../test/command.js';
import { useInstallation } from '../../../test/installation.js';
import { criarReceita } from '../../../test/orgao.js';
import { CASA, LOTE } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { receberPagamentos } from '../../modules/arrecadacao/index.js';
import { readTributo, tributosDosEventos } from './filtro.js';

const erario = useInstallation();

const GUIDES_CLIENT = join(import.meta.dirname, '../../../docs/examples/assinante.js');

/** Stands between a client and the server, and drops each connection after a random number of bytes. */
async function flakyLink() {
  const link = { cuts: 0 };
  const server = createServer((client) => {
    const upstream = connect(new URL(erario.url).port, '127.0.0.1');
    let left = Math.random() * 120_000;
    upstream.on('data', (bytes) => {
      client.write(bytes.subarray(0, Math.ceil(left)));
      if ((left -= bytes.length) > 0) return;
      link.cuts++;
      upstream.destroy();
    });
    client.pipe(upstream);
    for (const socket of [client, upstream])
      socket.on('error', () => undefined).on('close', () => [client, upstream].forEach((one) => one.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(link, { port: server.address().port, close: () => server.close() });
}

test("the guide's client, cut off at random during 10,000 concurrent payments, ends with each once, in order", async () => {
  const [PAYMENTS, WRITERS, EACH_ACT] = [10_000, 8, 25];
  const town = await erario.town();
  const link = await flakyLink();
  const command = new Command({ TOKEN: (await town.as('parceiro')).token }, erario.env.ERARIO_DATA_DIR, GUIDES_CLIENT);
  const client = command.spawn([`ws://127.0.0.1:${link.port}/t/${town.session.tenant.slug}/graphql`, 'cursor.txt']);

  // Each has its own amount, by which the subscriber's list is checked.
  const waiting = Array.from({ length: PAYMENTS }, (_, n) => ({
    ...{ origem: 'api', convenioId: null, referencia: '', canal: 'Pix', pagoEm: '2025-01-15' },
    chave: `E${n}`,
    valor: BigInt(n + 1),
  }));
  const writer = async () => {
    for (let some; (some = waiting.splice(0, EACH_ACT)).length > 0;)
      await town.act((act) => receberPagamentos(act, some));
  };
  const lines = () => client.stdout.split('\n').slice(0, -1);
  try {
    await Promise.all(Array.from({ length: WRITERS }, writer));
    await until(() => lines().length >= PAYMENTS || client.status !== undefined, 500_000);
  } finally {
    await client.stop();
    link.close();
  }

  const heard = lines().map((line) => JSON.parse(line));
  const oneToLast = Array.from({ length: PAYMENTS }, (_, n) => n + 1);
  expect([client.stderr.replace(/^Sem conexão.*\n/gm, ''), link.cuts > 5]).toEqual(['', true]);
  expect(heard.map(({ cursor }) => Number(cursor))).toEqual(oneToLast);
  expect(heard.map(({ valor }) => Number(valor.replace('.', ''))).sort((a, b) => a - b)).toEqual(oneToLast);
});

test('a filter passes only the events of a tributo, a guia or an amount', async () => {
  const town = await erario.assessed(CASA, LOTE);
  const [[, casa], [, lote]] = [await town.carne('casa'), await town.carne('lote')];
  const feed = town.subscribe(
    `subscription { pagamentoRecebido(after: "0", filtro: { guiaId: "${lote.id}" }) { valor } }`,
  );
  await town.pagar(casa, lote);
  await until(() => feed.values.length);
  await feed.close();
  expect(feed.values).toEqual([{ valor: '78.75' }]);

  async function amounts(filtro) {
    const { eventos } = await town.query(`{ eventos(filtro: ${filtro}) { nodes { dados } } }`);
    return eventos.nodes.map(({ dados }) => dados.valor ?? dados.total).sort();
  }
  expect(await amounts('{ tributo: "iptu" }')).toEqual(['122.25', '630.00', '78.75', '978.00']);
  expect(await amounts('{ tributo: "iptu", valorMinimo: "630.00" }')).toEqual(['630.00', '978.00']);
  expect(await amounts('{ tributo: "IPTU" }')).toHaveLength(4);
  const { codigo } = await criarReceita(town, 'Licença');
  expect(await amounts(`{ tributo: "${codigo}" }`)).toEqual([]);

  const unknown = `não tem o tributo "itpu". Use iptu, iss, iss_fixo, ${codigo}.`;
  await expect(amounts('{ tributo: "itpu" }')).rejects.toThrow(unknown);
  const mistyped = town.subscribe('subscription { pagamentoRecebido(filtro: { tributo: "itpu" }) { valor } }');
  expect(await until(() => mistyped.end)).toMatchObject([{ message: expect.stringContaining(unknown) }]);
  const webhook = { nome: 'a', url: 'https://127.0.0.1/', tipos: ['pagamento.recebido'], tributo: 'itpu' };
  await expect(town.mutate('salvarWebhook', webhook)).rejects.toThrow(unknown);
});

test("a filter takes a tributo's code in any case, though a plugin wrote it with capitals", async () => {
  const hooks = [tributosDosEventos.handler(async (_, codes) => codes.push('issFixo'))];
  const tx = { app: { all: () => hooks } };
  expect([await readTributo(tx, 'issFixo'), await readTributo(tx, 'ISSFIXO')]).toEqual(['issFixo', 'issFixo']);
});

describe('with little patience', () => {
  const impatient = useInstallation({ settings: { WEBSOCKET_TIMEOUT: '1', METRICS_TOKEN: 'm' } });

  test('a subscriber that stops reading is cut off', async () => {
    const town = await impatient.town();
    const socket = new WebSocket(`${town.address.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${town.token}` } }));
    await once(socket, 'message');
    const payload = { query: 'subscription { eventoPublicado(after: "0") { dados } }' };
    socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload }));
    socket.pause();

    async function sockets() {
      const metrics = await fetch(`${impatient.url}/metrics`, { headers: { authorization: 'Bearer m' } });
      return /^erario_websockets\w* (\d+)/m.exec(await metrics.text())[1];
    }
    await until(async () => (await sockets()) === '0');
    socket.resume();
    expect((await once(socket, 'close'))[0]).toBe(1006);
  });
});
