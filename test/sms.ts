import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { readSettings } from '../core/platform/settings.js';
import { until } from './wait.js';

/** An SMS gateway on loopback, which a test turns on with `setUp`. It answers with `status`, or hangs if that is null. */
export function useSms(erario) {
  const sms = {
    received: [],
    status: 200,
    setUp(variables = {}) {
      const SMS_URL = `http://127.0.0.1:${server.address().port}/enviar`;
      erario.app.settings.sms = readSettings({ SMS_URL, ...variables }).sms;
    },
    next: () => until(() => sms.received.shift()),
  };
  const server = createServer(async (request, response) => {
    const body = await text(request);
    sms.received.push({ body, headers: request.headers });
    if (sms.status) response.writeHead(sms.status, { location: '/outro' }).end(body);
  });

  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterEach(() => {
    erario.app.settings.sms = undefined;
    Object.assign(sms, { received: [], status: 200 });
  });
  afterAll(() => server.close().closeAllConnections());
  return sms;
}
