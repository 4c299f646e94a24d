import { refusal } from '../../../test/client.js';
import { dumpOf } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { Device, secretIn, SENHA, townWithAccounts } from '../../../test/sign-in.js';
import { useSms } from '../../../test/sms.js';
import { IdentidadeExterna } from '../identity/identity.entity.js';

const erario = useInstallation();
const mail = useMail(erario);
const sms = useSms(erario);

const [OLD, NEW] = ['maria@exemplo.test', 'nova@exemplo.test'];
const account = async (device) =>
  (await device.query('{ minhaConta { nome login email celular celularConfirmadoEm } }')).minhaConta;
const entrar = (town, email) => new Device(town, 'portal').entrar(email, SENHA);
const another = (codigo) => codigo.replace(/.$/, (digit) => (Number(digit) + 1) % 10);

async function askEmail(device, email = NEW) {
  const troca = await device.mutate('trocarEmail', { email, senha: SENHA }, 'troca');
  return { troca, codigo: /código (\d{6})/.exec((await mail.next(email)).text)?.[1] };
}

test('a citizen renames the account, which staff may not do to theirs', async () => {
  const town = await townWithAccounts(erario);
  const maria = await town.maria();
  await expect(maria.mutate('alterarNome', { nome: ' ' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '', 'nome'),
  );
  expect(await maria.mutate('alterarNome', { nome: ' Maria Lima ' }, 'conta { nome }')).toEqual({ nome: 'Maria Lima' });
  expect(await maria.whoAmI()).toBe('Maria Lima');
  const ana = await town.ana();
  await expect(ana.mutate('alterarNome', { nome: 'Prefeita' })).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await expect(ana.mutate('encerrarConta', { senha: SENHA })).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
});

test('a new e-mail takes the password and its code; the old one is told, and no longer opens the account', async () => {
  const town = await townWithAccounts(erario);
  const [maria, phone] = [await town.maria(), await town.maria()];
  for (const senha of ['errada', undefined]) {
    await expect(maria.mutate('trocarEmail', { email: NEW, senha })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'senha'),
    );
  }
  await new Device(town, 'portal').mutate('recuperarSenha', { login: OLD });
  const link = secretIn(await mail.next(OLD));
  const pedido = await askEmail(maria);
  expect(await account(maria)).toMatchObject({ login: OLD, email: OLD });
  await expect(phone.mutate('confirmarTroca', pedido)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));

  await maria.mutate('confirmarTroca', pedido);
  expect(await account(maria)).toMatchObject({ login: NEW, email: NEW });
  expect((await mail.next(OLD)).text).toContain(`passou a usar o e-mail ${NEW}`);
  expect(await phone.whoAmI()).toBeUndefined();
  await expect(phone.mutate('redefinirSenha', { link, senha: SENHA })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  await expect(entrar(town, OLD)).rejects.toMatchObject(refusal('NAO_AUTENTICADO'));
  expect(await (await entrar(town, NEW)).whoAmI()).toBe('Maria');
});

test('an e-mail that has an account gets no code, and one that gains an account meanwhile is refused', async () => {
  const town = await townWithAccounts(erario);
  const maria = await town.maria();
  const pedido = await askEmail(maria);
  await town.cidadao(NEW);
  await expect(maria.mutate('confirmarTroca', pedido)).rejects.toMatchObject(refusal('CONFLITO'));
  expect(await askEmail(maria)).toEqual({ troca: expect.any(String), codigo: undefined });
});

test('an address allows ten wrong codes a day, however many are sent to it', async () => {
  const town = await townWithAccounts(erario);
  const maria = await town.maria();
  const { troca, codigo } = await askEmail(maria);
  for (let guess = 0; guess < 10; guess++) {
    await expect(maria.mutate('confirmarTroca', { troca, codigo: another(codigo) })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'codigo'),
    );
  }
  await expect(maria.mutate('confirmarTroca', await askEmail(maria))).rejects.toMatchObject(
    refusal('MUITAS_TENTATIVAS'),
  );
});

test('with no password, only a fresh login asks for a change or closes the account, and a code expires', async () => {
  const town = await erario.town();
  const conta = await town.cidadao(OLD);
  const pedido = await askEmail(conta);
  erario.today('2025-01-16');
  await expect(conta.mutate('confirmarTroca', pedido)).rejects.toMatchObject(refusal('NAO_ENCONTRADO', 'expirou'));
  const stale = refusal('OPERACAO_RECUSADA', 'entre de novo');
  await expect(askEmail(conta)).rejects.toMatchObject(stale);
  await expect(conta.mutate('encerrarConta', {})).rejects.toMatchObject(stale);
});

test('a mobile is saved as typed, unless there is SMS to confirm it', async () => {
  const town = await townWithAccounts(erario);
  const maria = await town.maria();
  expect(await maria.mutate('trocarCelular', { celular: '(93) 99123-4567' }, 'troca')).toBeNull();
  sms.setUp();
  const troca = await maria.mutate('trocarCelular', { celular: '93997654321' }, 'troca');
  const { to, text } = JSON.parse((await sms.next()).body);
  expect(to).toBe('5593997654321');
  expect(await account(maria)).toMatchObject({ celular: '93991234567', celularConfirmadoEm: null });
  await maria.mutate('confirmarTroca', { troca, codigo: /\d{6}/.exec(text)[0] });
  expect(await account(maria)).toMatchObject({ celular: '93997654321', celularConfirmadoEm: expect.any(String) });
});

test('closing takes the password, ends every way in and frees the e-mail, and the trail stays', async () => {
  const town = await townWithAccounts(erario);
  const [maria, phone] = [await town.maria(), await town.maria()];
  const identity = {
    usuarioId: town.mariaId,
    area: 'portal',
    emissor: 'https://id.example',
    sujeito: '1',
    documento: null,
  };
  await town.act(async (act) => act.em.create(IdentidadeExterna, identity));
  await expect(maria.mutate('encerrarConta', { senha: 'errada' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '', 'senha'),
  );
  await maria.mutate('encerrarConta', { senha: SENHA });
  expect([await maria.whoAmI(), await phone.whoAmI()]).toEqual([undefined, undefined]);
  await expect(entrar(town, OLD)).rejects.toMatchObject(refusal('NAO_AUTENTICADO'));
  expect((await mail.next(OLD)).subject).toBe('A sua conta foi encerrada');
  expect(await dumpOf(erario, town, 'usuario')).not.toContain(OLD);
  expect(await dumpOf(erario, town, 'identidade_externa')).toBe('');
  expect(await dumpOf(erario, town, 'ato')).toContain('encerrarConta');
  expect(await dumpOf(erario, town, 'alteracao')).toContain(OLD);
  await town.visitor.mutate('pedirConta', { nome: 'Maria', email: OLD, cpf: '529.982.247-25' });
  expect((await mail.next(OLD)).subject).toBe('Confirme o seu e-mail');
});
