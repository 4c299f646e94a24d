import { once } from 'node:events';
import { connect } from 'node:net';
import { Redis } from 'ioredis';
import { startRedis } from '../test/programs.js';

test('Redis answers until it is stopped', async () => {
  const { url, stop } = await startRedis();
  const client = new Redis(url);
  expect(await client.ping()).toBe('PONG');
  await client.quit();
  await stop();
  await expect(once(connect(new URL(url).port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED');
});
