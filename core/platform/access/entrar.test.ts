import { refusal } from '../../../test/client.js';
import { dumpOf } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { Device, SENHA, townWithAccounts } from '../../../test/sign-in.js';
import { until } from '../../../test/wait.js';
import { startTarefa } from '../index.js';
import { describeDevice } from './device.js';

const erario = useInstallation({ workers: false, settings: { TRUST_PROXY: '1' } });

const ANDROID = 'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/131.0.0.0 Mobile Safari/537.36';
const PHONE = { 'user-agent': ANDROID, 'x-forwarded-for': '198.51.100.7' };

/** How many of these guesses, sent together, got each answer. */
async function guess(town, logins, headers) {
  const tries = logins.map((login) =>
    new Device(town, 'admin', headers).entrar(login, 'errada').catch(({ code }) => code),
  );
  const counts = {};
  for (const code of await Promise.all(tries)) counts[code] = (counts[code] ?? 0) + 1;
  return counts;
}

test('one browser is signed in to both areas, each by its own cookie', async () => {
  const town = await townWithAccounts(erario);
  const office = await town.ana();
  const portal = Object.assign(new Device(town, 'portal'), { cookies: office.cookies });
  expect(await portal.whoAmI()).toBeUndefined();
  await portal.entrar('maria@exemplo.test', SENHA);
  expect([await office.whoAmI(), await portal.whoAmI()]).toEqual(['Ana', 'Maria']);
  await portal.query('mutation { sair { __typename } }');
  expect([await office.whoAmI(), await portal.whoAmI()]).toEqual(['Ana', undefined]);
});

test('of many guesses at once five are checked, and a login that does not exist answers the same', async () => {
  const town = await townWithAccounts(erario);
  for (const login of ['ana', 'ninguem']) {
    const spellings = Array.from({ length: 12 }, (_, n) => (n % 2 ? ` ${login.toUpperCase()}` : login));
    expect(await guess(town, spellings)).toEqual({ NAO_AUTENTICADO: 5, MUITAS_TENTATIVAS: 7 });
  }
  await expect(town.ana()).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS', '15 minutos'));
  erario.app.clock = () => new Date('2025-01-15T15:15:00Z');
  expect(await (await town.ana()).whoAmI()).toBe('Ana');
});

test('signing in clears the count, and an administrator sees and lifts a lockout', async () => {
  const town = await townWithAccounts(erario);
  const lockedUntil = async () =>
    (await town.query('{ usuarios { nodes { bloqueadoAte } } }')).usuarios.nodes[0].bloqueadoAte;
  await guess(town, Array(4).fill('ana'));
  await town.ana();
  await guess(town, Array(4).fill('ana'));
  expect(await lockedUntil()).toBeNull();
  await guess(town, ['ana']);
  expect(await lockedUntil()).toBe('2025-01-15T15:15:00.000Z');
  await town.mutate('desbloquearUsuario', { usuarioId: town.anaId });
  expect(await (await town.ana()).whoAmI()).toBe('Ana');
});

test('one address gets fifty failures, whatever the logins, and its successes are free', async () => {
  const town = await townWithAccounts(erario);
  await town.ana(PHONE);
  const logins = Array.from({ length: 52 }, (_, n) => `login${n}`);
  expect(await guess(town, logins, PHONE)).toEqual({ NAO_AUTENTICADO: 50, MUITAS_TENTATIVAS: 2 });
  expect(await (await town.ana()).whoAmI()).toBe('Ana');
});

test('the log tells each attempt, with its origin, but not what was typed for an unknown login', async () => {
  const town = await townWithAccounts(erario);
  await town.maria(PHONE);
  await guess(town, ['senha-no-campo-errado']);
  await guess(town, ['ana']);
  await town.mutate('salvarUsuario', { login: 'ana', ativo: false });
  await expect(town.ana()).rejects.toMatchObject(refusal('NAO_AUTENTICADO', 'desativada'));

  const log = async (filtro) => {
    const query = `{ acessos(filtro: { ${filtro} }) { nodes { resultado area meio ip aparelho usuario { nome } } } }`;
    return (await town.query(query)).acessos.nodes.map(({ usuario, ...rest }) =>
      [usuario?.nome, ...Object.values(rest)].join(),
    );
  };
  const maria = 'Maria,ENTROU,PORTAL,SENHA,198.51.100.7,Chrome no Android';
  expect(await log('de: "2025-01-15"')).toEqual([
    'Ana,CONTA_INATIVA,ADMIN,SENHA,127.0.0.1,Aparelho desconhecido',
    'Ana,SENHA_INCORRETA,ADMIN,SENHA,127.0.0.1,Aparelho desconhecido',
    ',CONTA_DESCONHECIDA,ADMIN,SENHA,127.0.0.1,Aparelho desconhecido',
    maria,
  ]);
  for (const filtro of ['sucesso: true', 'area: PORTAL', 'busca: "51.100"', `usuarioId: "${town.mariaId}"`]) {
    expect(await log(filtro)).toEqual([maria]);
  }
  expect(await log('ate: "2025-01-14"')).toEqual([]);
  expect(await dumpOf(erario, town, 'acesso', 'limite_de_uso', 'ato')).not.toContain('campo-errado');
});

test('people see their own devices and end one or all others, but nobody else’s', async () => {
  const town = await townWithAccounts(erario);
  const [ana, here, phone, third] = [await town.ana(), await town.maria(), await town.maria(PHONE), await town.maria()];
  const devices = async (client) =>
    (await client.query('{ minhaConta { sessoes { nodes { id atual aparelho } } } }')).minhaConta.sessoes.nodes;
  const [, ofPhone, ofHere] = await devices(here);
  expect([ofPhone, ofHere]).toMatchObject([{ atual: false, aparelho: 'Chrome no Android' }, { atual: true }]);

  await expect(ana.mutate('encerrarSessao', { id: ofPhone.id })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  const [ofAna] = await devices(ana);
  await expect(here.mutate('encerrarSessao', { id: ofAna.id })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  await here.mutate('encerrarSessao', { id: ofPhone.id });
  expect([await phone.whoAmI(), await third.whoAmI()]).toEqual([undefined, 'Maria']);
  await here.query('mutation { encerrarOutrasSessoes { encerradas } }');
  expect([await here.whoAmI(), await third.whoAmI(), await ana.whoAmI()]).toEqual(['Maria', undefined, 'Ana']);

  const signedIn = async () =>
    (await town.query('{ sessoesAbertas { nodes { usuario { nome } } } }')).sessoesAbertas.nodes;
  expect(await signedIn()).toEqual([{ usuario: { nome: 'Maria' } }, { usuario: { nome: 'Ana' } }]);
  await town.mutate('encerrarSessoesDoUsuario', { usuarioId: town.mariaId });
  expect(await signedIn()).toEqual([{ usuario: { nome: 'Ana' } }]);
  erario.today('2025-01-16');
  expect(await signedIn()).toEqual([]);
});

test('a device that is signed out hears nothing more on a subscription that it had open', async () => {
  const town = await townWithAccounts(erario);
  await town.mutate('salvarUsuario', { login: 'ana', papeis: ['admin'] });
  const [here, there] = [await town.ana(), await town.ana()];
  const id = await town.act((act) => startTarefa(act, erario.app.all('jobs')[0], {}));
  const [kept, ended] = [here, there].map(({ bearer }) =>
    bearer.subscribe(`subscription { tarefaAtualizada(id: "${id}") { estado } }`),
  );
  await until(() => kept.values.length && ended.values.length);

  await here.query('mutation { encerrarOutrasSessoes { encerradas } }');
  await town.mutate('cancelarTarefa', { id });
  await until(() => kept.end && ended.end);
  expect(kept.values.at(-1)).toEqual({ estado: 'CANCELADA' });
  expect([ended.values, ended.end[0].extensions.code]).toEqual([[{ estado: 'PENDENTE' }], 'NAO_AUTENTICADO']);
  await Promise.all([kept.close(), ended.close()]);
});

test('a manager cannot touch the sign-in of someone who holds more than they do', async () => {
  const town = await townWithAccounts(erario);
  await town.ana();
  const manager = await town.as('admin', ['acesso.gerenciar']);
  const usuarioId = town.anaId;
  const [{ id }] = (await manager.query('{ sessoesAbertas { nodes { id } } }')).sessoesAbertas.nodes;
  for (const [name, input] of [
    ['convidarUsuario', { usuarioId }],
    ['desbloquearUsuario', { usuarioId }],
    ['encerrarSessoesDoUsuario', { usuarioId }],
    ['redefinirSegundoFator', { usuarioId, motivo: 'x' }],
    ['encerrarSessao', { id }],
  ]) {
    await expect(manager.mutate(name, input)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  }
});

test.each([
  ['Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 Chrome/131.0.0.0 Safari/537.36 Edg/131.0.0.0', 'Edge no Windows'],
  [
    'Mozilla/5.0 (iPhone; CPU iPhone OS 17_6 like Mac OS X) Version/17.6 Mobile/15E148 Safari/604.1',
    'Safari no iPhone',
  ],
  ['Mozilla/5.0 (X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0', 'Firefox no Linux'],
])('%s is %s', (userAgent, name) => {
  expect(describeDevice(userAgent)).toBe(name);
});
