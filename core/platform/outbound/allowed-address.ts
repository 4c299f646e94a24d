import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';
import { entradaInvalida, lerTexto } from '../../kernel/index.js';
import type { App } from '../app.js';
import { OutboundFailure } from './failure.js';
import { ANY_PUBLIC } from './settings.js';

function covers(rule: string, address: ipaddr.IPv4 | ipaddr.IPv6): boolean {
  const [network, bits] = rule.includes('/') ? ipaddr.parseCIDR(rule) : [ipaddr.process(rule), undefined];
  return network.kind() === address.kind() && address.match(network, bits ?? address.toByteArray().length * 8);
}

/** `public` admits only encrypted traffic. An address that the operator lists may also be spoken to in the clear. */
export function isAllowed(rules: readonly string[], ip: string, encrypted: boolean): boolean {
  const address = ipaddr.process(ip);
  return rules.some((rule) =>
    rule === ANY_PUBLIC ? encrypted && address.range() === 'unicast' : covers(rule, address),
  );
}

/**
 * The IP address to connect to, for a host that a town's staff typed. The caller must use it and not the name, which could
 * resolve to another the next time.
 */
export async function resolveAllowed({ settings }: App, host: string, encrypted: boolean): Promise<string> {
  const { allow } = settings.outbound;
  const refusal = new OutboundFailure(
    `Quem opera a instalação não liberou conexões${encrypted ? '' : ' sem HTTPS'} para ${host}. Peça-lhe que o inclua em OUTBOUND_ALLOW.`,
  );
  if (allow.length === 0) throw refusal;
  const found = await lookup(host.replace(/^\[|]$/g, ''), { all: true }).catch(() => {
    throw new OutboundFailure(`O nome ${host} não foi encontrado no DNS.`);
  });
  const allowed = found.filter(({ address }) => isAllowed(allow, address, encrypted));
  // Many servers have no route for IPv6.
  const chosen = allowed.find(({ family }) => family === 4) ?? allowed[0];
  if (!chosen) throw refusal;
  return chosen.address;
}

/** Checks the form of an address that staff typed. Where it leads is checked on every call. */
export function readOutsideUrl(campo: string, rotulo: string, typed: string): URL {
  const text = lerTexto(campo, rotulo, typed, 500);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && ['https:', 'http:'].includes(url.protocol) && !url.username && !url.password && !url.hash) return url;
  throw entradaInvalida(campo, `${rotulo}: use um endereço que comece por https://, sem usuário, senha nem "#".`);
}
