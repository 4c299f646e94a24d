import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/** Some proxies add the port, and a dual-stack socket dresses IPv4 as IPv6. */
const bare = (address: string) =>
  address
    .trim()
    .replace(/^\[(.*)](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?([\d.]{7,})(:\d+)?$/i, '$1');

/**
 * Who sent a request. Each proxy appends to `X-Forwarded-For` the address that it heard from, so only the last
 * `trustedProxies` entries are theirs: whatever comes before, the client wrote.
 */
export function clientAddress({ socket, headers }: IncomingMessage, trustedProxies: number): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '').split(',');
  const hops = [socket.remoteAddress ?? '', ...forwarded.reverse()].slice(0, trustedProxies + 1).map(bare);
  const unreadable = hops.findIndex((hop) => !isIP(hop));
  return (unreadable < 0 ? hops : hops.slice(0, unreadable)).at(-1) ?? '';
}
