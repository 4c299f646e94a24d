import { clientAddress } from './client-address.js';

test.each([
  ['the header is ignored with no proxy', '192.0.2.1', '198.51.100.7', 0, '192.0.2.1'],
  ['one proxy vouches for the last entry alone', '10.0.0.1', '203.0.113.9, 198.51.100.7', 1, '198.51.100.7'],
  ['two proxies vouch for two', '10.0.0.1', '203.0.113.9, 198.51.100.7, 10.0.0.2', 2, '198.51.100.7'],
  ['a request that went round the proxy is its sender’s', '192.0.2.1', undefined, 1, '192.0.2.1'],
  ['what is no address is not believed, nor anything before it', '10.0.0.1', '203.0.113.9, unknown', 2, '10.0.0.1'],
  ['IPv4 on a dual-stack socket is IPv4', '::ffff:192.0.2.1', undefined, 0, '192.0.2.1'],
  ['a port is dropped', '10.0.0.1', '198.51.100.7:5123', 1, '198.51.100.7'],
  ['so are brackets', '10.0.0.1', '[2001:db8::1]:5123', 1, '2001:db8::1'],
])('%s', (_rule, remoteAddress, forwarded, proxies, expected) => {
  expect(clientAddress({ socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } }, proxies)).toBe(
    expected,
  );
});
