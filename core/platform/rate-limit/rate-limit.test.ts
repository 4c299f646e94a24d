import { useInstallation } from '../../../test/installation.js';
import { read, sql } from '../index.js';
import { limitRate, networkOf, refundRate } from './index.js';

const erario = useInstallation({ workers: false });

const THREE = { name: 'teste', max: 3, minutes: 10 };

const at = (time) => (erario.app.clock = () => new Date(`2025-01-15T${time}Z`));

async function allowed(town, keys, limit = THREE) {
  const results = await Promise.allSettled(keys.map((key) => limitRate(town.session, limit, key)));
  return results.filter(({ status }) => status === 'fulfilled').length;
}

const times = (count, key = 'a') => Array(count).fill(key);

test('of many uses at once, exactly the limit get through; other keys, limits and towns count apart', async () => {
  const [town, other] = [await erario.town(), await erario.town()];
  expect(await allowed(town, times(30))).toBe(3);
  expect(await allowed(town, times(5, 'b'))).toBe(3);
  expect(await allowed(town, times(5), { ...THREE, name: 'outro' })).toBe(3);
  expect(await allowed(other, times(5))).toBe(3);
});

test('a refusal says when to try again, and insisting does not put that off', async () => {
  const town = await erario.town();
  await allowed(town, times(3));
  at('15:03:30');
  await expect(limitRate(town.session, THREE, 'a')).rejects.toMatchObject({
    codigo: 'MUITAS_TENTATIVAS',
    message: expect.stringContaining('em 7 minutos'),
    retryAfterSeconds: 390,
  });
  at('15:10:00');
  expect(await allowed(town, times(5))).toBe(3);
});

test('a use counts though its act fails, and not if it is refunded', async () => {
  const town = await erario.town();
  const failing = town.act(async (act) => {
    await limitRate(act, THREE, 'a');
    throw new Error('failed');
  });
  await expect(failing).rejects.toThrow('failed');
  await limitRate(town.session, THREE, 'a');
  await refundRate(town.session, THREE, 'a');
  expect(await allowed(town, times(5))).toBe(2);
});

test('expired counts are removed by later uses', async () => {
  const town = await erario.town();
  await allowed(town, ['a', 'b', 'c']);
  at('15:10:00');
  await allowed(town, ['d']);
  expect(await read(town.session, (tx) => tx.count(sql`limite_de_uso`))).toBe(1);
});

test('IPv6 addresses are counted by their /64', async () => {
  const town = await erario.town();
  const sameNetwork = ['2001:db8:0:1::1', '2001:DB8:0:1:a:b:c:d', '2001:0db8::1:0:0:0:2', '2001:db8:0:1::192.0.2.1'];
  expect(await allowed(town, sameNetwork)).toBe(3);
  expect(await allowed(town, ['2001:db8:0:2::1'])).toBe(1);
  expect(['::1', 'fe80::1%eth0', '192.0.2.1'].map(networkOf)).toEqual(['0:0:0:0::/64', 'fe80:0:0:0::/64', '192.0.2.1']);
});
