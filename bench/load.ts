import { Agent, request } from 'node:http';

export interface Load {
  readonly url: string;
  readonly token: string;
  readonly clients: number;
  /** The body of the next request. */
  readonly next: () => string;
  /** Throws on an answer that is not the one asked for. */
  readonly check: (answer: string) => void;
}

export interface Served {
  requests: number;
  seconds: number;
  /** Of each request. */
  ms: number[];
}

export function post({ url, token }: Pick<Load, 'url' | 'token'>, body: string, agent?: Agent): Promise<string> {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', headers, agent }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk));
      response.on('end', () => resolve(Buffer.concat(chunks).toString()));
    })
      .on('error', reject)
      .end(body);
  });
}

/** Each client sends a request as soon as its last is answered, for this long. */
export async function drive(load: Load, seconds: number): Promise<Served> {
  const agent = new Agent({ keepAlive: true });
  const start = performance.now();
  const ms: number[] = [];
  const client = async () => {
    for (let sent = start; sent - start < seconds * 1000; sent = performance.now()) {
      load.check(await post(load, load.next(), agent));
      ms.push(performance.now() - sent);
    }
  };
  await Promise.all(Array.from({ length: load.clients }, client)).finally(() => agent.destroy());
  return { requests: ms.length, seconds: (performance.now() - start) / 1000, ms };
}
