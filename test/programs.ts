import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findSoftware, freePort } from '../core/platform/embedded/index.js';
import { testSoftware } from '../scripts/test-software.js';

/** An installed copy of the program, else one obtained into the cache. */
export async function programPath(name: string): Promise<string> {
  const software = testSoftware.find(({ executables }) => executables.includes(name));
  return join(await findSoftware(software), name);
}

/** Runs a server until our end of its stdin closes, so that not even a killed test run leaves one behind. */
const UNTIL_STDIN_CLOSES = `
exec 3<&0
"$@" &
server=$!
(read -r _ <&3; kill $server) >/dev/null 2>&1 &
wait $server`;

/** An empty Redis on a free loopback port, which saves nothing to disk. */
export async function startRedis(attempts = 3): Promise<{ url: string; stop(): Promise<void> }> {
  const port = await freePort();
  const settings = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', tmpdir()];
  const redis = spawn('/bin/sh', ['-c', UNTIL_STDIN_CLOSES, 'redis', await programPath('redis-server'), ...settings]);
  const closed = once(redis, 'close');

  let log = '';
  const ready = await new Promise((resolve) => {
    const listen = (text) => (log += text).includes('Ready to accept connections') && resolve(true);
    redis.stdout.on('data', listen);
    redis.stderr.on('data', listen);
    closed.then(() => resolve(false));
  });
  if (!ready && attempts > 1 && log.includes('Address already in use')) return startRedis(attempts - 1);
  if (!ready) throw new Error(`Redis did not start:\n${log}`);

  return {
    url: `redis://127.0.0.1:${port}`,
    async stop() {
      redis.stdin.end();
      await closed;
    },
  };
}
