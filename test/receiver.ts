import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** A partner's server on loopback. It gives the next of `answers`, a status, a promise of one or `'hang'`, and 200 when there are none. */
export function useReceiver() {
  const receiver = { received: [], answers: [] };
  const server = createServer(async (request, response) => {
    const body = await text(request);
    receiver.received.push({ path: request.url, headers: request.headers, body, event: JSON.parse(body) });
    const answer = (await receiver.answers.shift()) ?? 200;
    if (answer !== 'hang') response.writeHead(answer, { location: '/outro' }).end(`<b>resposta ${answer}</b>`);
  });

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    receiver.url = `http://127.0.0.1:${server.address().port}/eventos`;
  });
  afterEach(() => void Object.assign(receiver, { received: [], answers: [] }));
  afterAll(() => server.close().closeAllConnections());
  return receiver;
}
