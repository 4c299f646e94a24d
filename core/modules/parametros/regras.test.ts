import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { rehearse, read, sql } from '../../platform/index.js';
import { regrasDe } from './regras.js';

const erario = useInstallation({ workers: false });

const SAO_JOAO = '2025-06-24';
const feriado = `insert into feriado_local (id, data, nome) values (gen_random_uuid(), '${SAO_JOAO}', 'São João')`;
const abre = async (tx) => (await regrasDe(tx)).calendario.ehDiaUtil(SAO_JOAO);

test('the law is read once while it stands, and again when another process changes it, for that town alone', async () => {
  const [{ session }, outra] = [await erario.town(), await erario.town()];
  expect(await read(session, regrasDe)).toBe(await read(session, regrasDe));
  const url = `${erario.env.DATABASE_URL}?options=${encodeURIComponent(`-c erario.tenant=${session.tenant.id}`)}`;
  await runAs(url, feriado);
  expect([await read(session, abre), await read(outra.session, abre)]).toEqual([false, true]);
  await runAs(url, 'delete from feriado_local');
  expect(await read(session, abre)).toBe(true);
});

test('a change that was rolled back is not remembered as the law', async () => {
  const { session } = await erario.town();
  const ensaiado = await rehearse(session, async (act) => {
    await act.query(sql`insert into feriado_local (id, data, nome) values (${act.atoId}, ${SAO_JOAO}, 'São João')`);
    return abre(act);
  });
  expect([ensaiado, await read(session, abre)]).toEqual([false, true]);
});

test('every table that the law is read from changes its version', async () => {
  const tabelas = await runAs(
    erario.env.DATABASE_URL,
    "select tgrelid::regclass::text as nome from pg_trigger where tgname = 'versao' order by 1",
  );
  const fonte = readFileSync(join(import.meta.dirname, 'regras.ts'), 'utf8');
  const lidas = new Set([...fonte.matchAll(/ from (?!versao)([a-z_]+)\)/g)].map(([, nome]) => nome));
  expect(tabelas.map(({ nome }) => nome)).toEqual([...lidas].sort());
});
