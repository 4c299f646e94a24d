import { refusal } from '../../../test/client.js';
import { dumpOf } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { Device, secretIn, SENHA, townWithAccounts } from '../../../test/sign-in.js';
import { useSms } from '../../../test/sms.js';
import { CASA, JOAO, MARIA } from '../../../test/town.js';

const erario = useInstallation();
const mail = useMail(erario);
const sms = useSms(erario);

const JOANA = { nome: 'Joana Lima', email: 'joana@exemplo.test', cpf: '529.982.247-25', celular: '(93) 99123-4567' };

async function ask(town, changes = {}) {
  const pedido = { ...JOANA, ...changes };
  await town.visitor.mutate('pedirConta', pedido);
  return secretIn(await mail.next(pedido.email.trim().toLowerCase()));
}

async function confirm(town, link, more = {}) {
  const device = new Device(town, 'portal');
  await device.mutate('confirmarConta', { link, senha: SENHA, ...more });
  return device;
}

const ACCOUNT = '{ minhaConta { nome login cpfDeclarado celular celularConfirmadoEm } }';

test('an account exists only once its mailed link is used, with the password chosen there', async () => {
  const town = await erario.town();
  const link = await ask(town, { email: ' Joana@Exemplo.test ' });
  expect(await dumpOf(erario, town, 'usuario')).toBe('');
  expect(await dumpOf(erario, town, 'link_de_acesso', 'mensagem', 'alteracao', 'ato')).not.toContain(link);
  expect(await town.visitor.query(`{ linkDeAcesso(link: "${link}") { login cadastro { nome pedeCodigo } } }`)).toEqual({
    linkDeAcesso: { login: JOANA.email, cadastro: { nome: 'Joana Lima', pedeCodigo: false } },
  });
  await expect(confirm(town, link, { senha: '1234567890' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'fácil'),
  );

  expect((await (await confirm(town, link)).query(ACCOUNT)).minhaConta).toEqual({
    nome: 'Joana Lima',
    login: JOANA.email,
    cpfDeclarado: MARIA,
    celular: '93991234567',
    celularConfirmadoEm: null,
  });
  expect(await (await new Device(town, 'portal').entrar(JOANA.email, SENHA)).whoAmI()).toBe('Joana Lima');
  await expect(new Device(town, 'admin').entrar(JOANA.email, SENHA)).rejects.toMatchObject(refusal('NAO_AUTENTICADO'));
});

test('a link works once, even if sent twice together, for a day, in its own town and for its own end', async () => {
  const [town, other] = [await erario.town(), await erario.town()];
  const [link, late] = [await ask(town), await ask(town, { email: 'outra@exemplo.test' })];
  const stale = refusal('NAO_ENCONTRADO', 'expirou');
  await expect(confirm(other, link)).rejects.toMatchObject(stale);
  await expect(town.visitor.mutate('redefinirSenha', { link, senha: SENHA })).rejects.toMatchObject(stale);
  const results = await Promise.allSettled([confirm(town, link), confirm(town, link)]);
  expect(results.map(({ reason }) => reason?.code).sort()).toEqual(['NAO_ENCONTRADO', undefined]);
  erario.today('2025-01-16');
  await expect(confirm(town, late)).rejects.toMatchObject(stale);
});

test('only the mailbox learns that an e-mail has an account', async () => {
  const town = await townWithAccounts(erario);
  const answers = [];
  for (const email of ['maria@exemplo.test', JOANA.email]) {
    answers.push(await town.visitor.mutate('pedirConta', { ...JOANA, email }, 'recebido'));
  }
  expect(answers).toEqual([true, true]);
  const { subject, link } = await mail.next('maria@exemplo.test');
  expect([subject, new URL(link).hash]).toEqual(['Você já tem uma conta', '']);
  await mail.next(JOANA.email);
});

test("asking first with another's e-mail gains nothing, and writes nothing in their mailbox", async () => {
  const town = await erario.town();
  await town.visitor.mutate('pedirConta', { ...JOANA, nome: 'Pague em golpe.example', cpf: JOAO });
  const first = await mail.next(JOANA.email);
  expect(first.text + first.html).not.toContain('golpe');
  const joana = await confirm(town, await ask(town));
  await expect(confirm(town, secretIn(first))).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  expect((await joana.query(ACCOUNT)).minhaConta).toMatchObject({ nome: 'Joana Lima', cpfDeclarado: MARIA });
});

test("stating a contribuinte's CPF shows nothing of theirs, and does not stop them from stating it too", async () => {
  const town = await erario.assessed(CASA);
  const stranger = await confirm(town, await ask(town));
  const { id } = await town.contribuinte(MARIA);
  expect((await stranger.request(`{ contribuinte(id: "${id}") { nome } }`)).data?.contribuinte ?? null).toBeNull();
  const owner = await confirm(town, await ask(town, { email: 'maria@exemplo.test', nome: 'Maria' }));
  expect(await owner.whoAmI()).toBe('Maria');
});

test.each([
  [{ email: 'joana@exemplo.test\r\nBcc: x@exemplo.test' }, 'email'],
  [{ email: 'a@exemplo.test, b@exemplo.test' }, 'email'],
  [{ cpf: '529.982.247-26' }, 'cpf'],
  [{ cpf: '11.222.333/0001-81' }, 'cpf'],
  [{ celular: '3522-1234' }, 'celular'],
  [{ nome: ' ' }, 'nome'],
])('%j is refused by its field', async (changes, campo) => {
  const town = await erario.town();
  await expect(ask(town, changes)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', campo));
});

test('one mailbox gets at most five requests an hour', async () => {
  const town = await erario.town();
  await Promise.all(Array.from({ length: 5 }, () => ask(town)));
  await expect(ask(town)).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS'));
});

describe('where SMS is set up', () => {
  async function askWithCode(town) {
    sms.setUp();
    const link = await ask(town);
    await town.visitor.mutate('enviarCodigoPorSms', { link });
    const { to, text } = JSON.parse((await sms.next()).body);
    expect(to).toBe('5593991234567');
    const [codigo] = /\d{6}/.exec(text);
    return { link, codigo, wrong: codigo.replace(/.$/, (digit) => (Number(digit) + 1) % 10) };
  }

  test('the account also needs the code sent to its mobile', async () => {
    const town = await erario.town();
    const { link, codigo, wrong } = await askWithCode(town);
    await expect(ask(town, { celular: '' })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', 'celular'));
    for (const more of [{}, { codigo: wrong }]) {
      await expect(confirm(town, link, more)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', 'codigo'));
    }
    const { minhaConta } = await (await confirm(town, link, { codigo })).query(ACCOUNT);
    expect(minhaConta.celularConfirmadoEm).toBe('2025-01-15T15:00:00.000Z');
  });

  test('a link allows five tries at its code, and a number gets three messages an hour', async () => {
    const town = await erario.town();
    const { link, codigo, wrong } = await askWithCode(town);
    await Promise.allSettled(Array.from({ length: 5 }, () => confirm(town, link, { codigo: wrong })));
    await expect(confirm(town, link, { codigo })).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS'));
    const again = () => town.visitor.mutate('enviarCodigoPorSms', { link });
    await Promise.all([again(), again(), sms.next(), sms.next()]);
    await expect(again()).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS'));
  });
});
