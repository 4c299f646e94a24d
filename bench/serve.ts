import { fork } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from './installation.js';
import type { Recording } from './record-sql.js';

/** The product's server in a process of its own or, given a recording, the bare handler. Closing it gives its peak memory in MB. */
export async function serve(database: Database, recording?: Recording) {
  const log = openSync(join(database.dataDir, 'server.log'), 'a');
  const child = fork(join(import.meta.dirname, 'server.child.js'), {
    env: { ...process.env, ...database.environment, PORT: '0', NODE_ENV: 'production' },
    stdio: ['ignore', log, log, 'ipc'],
  });
  const ask = async (message: object) => (child.send(message), ((await once(child, 'message')) as unknown[])[0]);
  return {
    url: ((await ask({ recording })) as string).replace('localhost', '127.0.0.1'),
    async close(): Promise<number> {
      const peakMemoryMb = (await ask({})) as number;
      child.disconnect();
      await once(child, 'exit');
      return peakMemoryMb;
    },
  };
}
