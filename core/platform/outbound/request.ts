import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import type { App } from '../app.js';
import { resolveAllowed } from './allowed-address.js';
import { OutboundFailure } from './failure.js';

const MAX_ANSWER_BYTES = 8 * 2 ** 20;

export interface OutsideRequest {
  readonly url: URL;
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Buffer;
  /** A client certificate, or roots to trust in place of the system's. */
  readonly tls?: Pick<https.RequestOptions, 'cert' | 'key' | 'pfx' | 'passphrase' | 'ca'>;
  /** Reads only the start of the answer. Otherwise one that is too long is a failure. */
  readonly firstBytes?: number;
  readonly stop?: AbortSignal;
}

export interface OutsideAnswer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

const pinnedTo =
  (address: string): LookupFunction =>
  (_host, { all }, done) => {
    const family = isIP(address);
    if (all) done(null, [{ address, family }]);
    else done(null, address, family);
  };

async function readBody(response: IncomingMessage, host: string, firstBytes?: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > (firstBytes ?? Infinity)) break;
    if (size > MAX_ANSWER_BYTES)
      throw new OutboundFailure(`A resposta de ${host} passa de ${MAX_ANSWER_BYTES / 2 ** 20} MB.`);
  }
  return Buffer.concat(chunks).subarray(0, firstBytes);
}

function explain(error: unknown, host: string, late: boolean): OutboundFailure {
  if (error instanceof OutboundFailure) return error;
  if (late) return new OutboundFailure(`${host} não respondeu a tempo.`);
  const { code = 'erro desconhecido' } = error as NodeJS.ErrnoException;
  if (code === 'ECONNREFUSED') return new OutboundFailure(`${host} recusou a conexão.`);
  const what = /CERT|SSL|TLS|SIGNATURE/.test(code) ? 'A conexão segura' : 'A conexão';
  return new OutboundFailure(`${what} com ${host} falhou (${code}).`);
}

/**
 * One HTTP call to an address that a town's staff chose. It goes only where the operator allows, follows no redirect, and
 * ends in time. Any status is an answer; having none is an `OutboundFailure`. Never call it inside a transaction.
 */
export async function requestOutside(app: App, request: OutsideRequest): Promise<OutsideAnswer> {
  const { url, method, headers, body, tls, firstBytes, stop } = request;
  const encrypted = url.protocol === 'https:';
  const lookup = pinnedTo(await resolveAllowed(app, url.hostname, encrypted));
  const deadline = AbortSignal.timeout(app.settings.outbound.timeoutMs);
  const signal = AbortSignal.any(stop ? [deadline, stop] : [deadline]);
  try {
    const call = (encrypted ? https : http).request(url, { method, headers, lookup, signal, agent: false, ...tls });
    // An error after the answer has begun also ends its stream, and is met there.
    call.on('error', () => undefined).end(body);
    const [response] = (await once(call, 'response')) as [IncomingMessage];
    const answer = await readBody(response, url.host, firstBytes);
    return { status: response.statusCode ?? 0, headers: response.headers, body: answer };
  } catch (error) {
    throw explain(error, url.host, deadline.aborted);
  }
}
