import { once } from 'node:events';
import { createServer } from 'node:http';
import { readSettings } from '../settings.js';
import { isAllowed } from './allowed-address.js';
import { requestOutside } from './index.js';

describe('the rules', () => {
  // Only compared with the rules: nothing connects to these.
  const INSIDE = ['127.0.0.1', '10.1.2.3', '192.168.0.1', '169.254.0.1', '100.64.0.1', '0.0.0.0', '::1', 'fd00::1'];

  test.each([...INSIDE, '::ffff:10.1.2.3', '64:ff9b::a01:203', '2002:a01:203::'])('"public" leaves out %s', (ip) => {
    expect(isAllowed(['public'], ip, true)).toBe(false);
  });

  test('"public" is for encrypted traffic only, and a listed range for any', () => {
    expect([true, false].map((encrypted) => isAllowed(['public'], '200.1.2.3', encrypted))).toEqual([true, false]);
    const listed = ['10.1.2.3', '::ffff:10.1.2.3', '10.2.0.1', '::1'].map((ip) =>
      isAllowed(['10.1.0.0/16'], ip, false),
    );
    expect(listed).toEqual([true, true, false, false]);
  });

  test('one that is no address stops the start', () => {
    expect(() => readSettings({ OUTBOUND_ALLOW: 'public, banco.example' })).toThrow('OUTBOUND_ALLOW');
  });
});

describe('a call', () => {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    if (url === '/desvio') response.writeHead(302, { location: '/outro' }).end();
    else if (url === '/pela-metade') response.write('come');
    else if (url === '/enorme') response.end(Buffer.alloc(9 * 2 ** 20, 'a'));
    else if (url !== '/mudo') response.end('olá');
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterEach(() => void asked.splice(0));
  afterAll(() => server.close().closeAllConnections());

  const call = (path, variables, more) =>
    requestOutside(
      { settings: readSettings({ OUTBOUND_ALLOW: '127.0.0.1', ...variables }) },
      { url: new URL(`http://localhost:${server.address().port}${path}`), method: 'GET', ...more },
    );

  test('is judged by the address to which its name resolves', async () => {
    expect(String((await call('/')).body)).toBe('olá');
    for (const OUTBOUND_ALLOW of ['', 'public', '127.0.0.2'])
      await expect(call('/negado', { OUTBOUND_ALLOW })).rejects.toThrow('OUTBOUND_ALLOW');
    expect(asked).toEqual(['/']);
  });

  test('follows no redirect', async () => {
    expect([(await call('/desvio')).status, asked]).toEqual([302, ['/desvio']]);
  });

  test.each(['/mudo', '/pela-metade'])('to %s gives up in time', async (path) => {
    await expect(call(path, { OUTBOUND_TIMEOUT: '0.2' })).rejects.toThrow('não respondeu a tempo');
  });

  test('reads no more of an answer than it can use', async () => {
    await expect(call('/enorme')).rejects.toThrow('passa de 8 MB');
    expect(String((await call('/enorme', {}, { firstBytes: 3 })).body)).toBe('aaa');
  });
});
