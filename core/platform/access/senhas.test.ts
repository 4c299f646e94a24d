import { refusal } from '../../../test/client.js';
import { dumpOf } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { Device, secretIn, SENHA, townWithAccounts } from '../../../test/sign-in.js';
import { openLogin } from './logins.js';

const erario = useInstallation();
const mail = useMail(erario);

const NOVA = 'outra frase de acesso';
const STALE = refusal('NAO_ENCONTRADO', 'expirou');

async function forgot(town, area = 'admin', login = 'ana', email = 'ana@exemplo.test') {
  await new Device(town, area).mutate('recuperarSenha', { login });
  return mail.next(email);
}

const reset = (town, message, senha = NOVA) =>
  town.visitor.mutate('redefinirSenha', { link: secretIn(message), senha }, 'login');

test.each([
  ['admin', 'ana', 'ana@exemplo.test', '/admin/nova-senha'],
  ['portal', 'maria@exemplo.test', 'maria@exemplo.test', '/nova-senha'],
])(
  'in %s, a mailed link gives a new password once, and ends logins and other links',
  async (area, login, email, page) => {
    const town = await townWithAccounts(erario);
    const [earlier, message] = [await forgot(town, area, login, email), await forgot(town, area, email, email)];
    expect(new URL(message.link).pathname).toBe(`/t/${town.session.tenant.slug}${page}`);
    expect(await dumpOf(erario, town, 'link_de_acesso', 'mensagem', 'alteracao')).not.toContain(secretIn(message));
    const open = await new Device(town, area).entrar(login, SENHA);

    await expect(reset(town, message, 'curta')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '10', 'senha'));
    expect(await reset(town, message)).toBe(login);
    expect(await open.whoAmI()).toBeUndefined();
    for (const used of [message, earlier]) await expect(reset(town, used)).rejects.toMatchObject(STALE);
    await expect(open.entrar(login, SENHA)).rejects.toMatchObject(refusal('NAO_AUTENTICADO'));
    expect(await (await open.entrar(login, NOVA)).whoAmI()).toBeDefined();
    expect((await mail.next(email)).subject).toBe('A sua senha foi trocada');
  },
);

test('a link dies after an hour, or when its account changes e-mail or is switched off and on', async () => {
  const town = await townWithAccounts(erario);
  const expired = await forgot(town);
  erario.app.clock = () => new Date('2025-01-15T16:00:00Z');
  await expect(reset(town, expired)).rejects.toMatchObject(STALE);
  for (const change of [{ email: 'nova@exemplo.test' }, { ativo: false }]) {
    const message = await forgot(town);
    for (const dados of [change, { email: 'ana@exemplo.test', ativo: true }]) {
      await town.mutate('salvarUsuario', { login: 'ana', ...dados });
    }
    await expect(reset(town, message)).rejects.toMatchObject(STALE);
  }
});

test('asking for an unknown account, or one of the other area, answers the same and sends nothing', async () => {
  const town = await townWithAccounts(erario);
  for (const login of ['ninguem', 'maria@exemplo.test']) {
    expect(await town.visitor.mutate('recuperarSenha', { login }, 'recebido')).toBe(true);
  }
  expect(await dumpOf(erario, town, 'mensagem', 'link_de_acesso')).toBe('');
});

test('a new password by link lifts a lockout', async () => {
  const town = await townWithAccounts(erario);
  const device = new Device(town, 'admin');
  await Promise.allSettled(Array.from({ length: 5 }, () => device.entrar('ana', 'errada')));
  await expect(town.ana()).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS'));
  await reset(town, await forgot(town));
  expect(await (await device.entrar('ana', NOVA)).whoAmI()).toBe('Ana');
  await mail.next('ana@exemplo.test');
});

test('changing a password needs the old one, under the same lockout, and keeps only this device', async () => {
  const town = await townWithAccounts(erario);
  const [here, there] = [await town.maria(), await town.maria()];
  const change = (senhaAtual) => here.mutate('alterarSenha', { senhaAtual, senha: NOVA });
  await change(SENHA);
  expect([await here.whoAmI(), await there.whoAmI()]).toEqual(['Maria', undefined]);
  for (let n = 0; n < 5; n++) {
    await expect(change(SENHA)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'atual', 'senhaAtual'));
  }
  await expect(change(NOVA)).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS'));
});

test('a login that was checked against the old password does not open after the change', async () => {
  const town = await townWithAccounts(erario);
  const ana = { id: town.anaId, tipo: 'servidor', nome: 'Ana' };
  await expect(
    openLogin(town.session, ana, { meio: 'senha' }, (_act, { senha }) => senha === 'an older hash'),
  ).rejects.toThrow('trocada');
});

test('a password is the same however a keyboard spells its accents', async () => {
  const town = await townWithAccounts(erario);
  await town.mutate('salvarUsuario', { login: 'ana', senha: 'coração valente'.normalize('NFD') });
  expect(await (await new Device(town, 'admin').entrar('ana', 'coração valente')).whoAmI()).toBe('Ana');
});

test('a new user with an e-mail and no password is invited, and cannot sign in until they choose one', async () => {
  const town = await erario.town();
  const bia = { login: 'bia', nome: 'Bia' };
  await expect(town.mutate('salvarUsuario', bia)).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'convite', 'senha'),
  );
  const usuario = await town.mutate('salvarUsuario', { ...bia, email: 'bia@exemplo.test' }, 'usuario { id temSenha }');
  expect(usuario.temSenha).toBe(false);
  const device = new Device(town, 'admin');
  await expect(device.entrar('bia', '')).rejects.toMatchObject(refusal('NAO_AUTENTICADO'));
  const first = await mail.next('bia@exemplo.test');
  erario.today('2025-01-22');
  await expect(reset(town, first)).rejects.toMatchObject(STALE);
  await town.mutate('convidarUsuario', { usuarioId: usuario.id });
  await reset(town, await mail.next('bia@exemplo.test'));
  expect(await (await device.entrar('bia', NOVA)).whoAmI()).toBe('Bia');
});
