import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { useMail } from '../../../../../test/mail.js';
import { appCode, pathIn, SENHA, townWithAccounts } from '../../../../../test/sign-in.js';

const erario = useInstallation();
const mail = useMail(erario);
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';
const NOVA = 'outra frase de acesso';

async function signIn(tab, Senha = SENHA) {
  await tab.fill({ Usuário: 'ana', Senha });
  await tab.press('Enter');
}

test('a clerk who forgot the password gets back in by mail, from the keyboard', async () => {
  const town = await townWithAccounts(erario);
  const tab = await browser.open(town, 'admin/');
  await signIn(tab, 'não lembro');
  await tab.see('Usuário ou senha incorretos.');
  await tab.check('admin-entrar-recusado');
  await tab.tabTo('Esqueci a senha');
  await tab.press('Enter');
  await tab.fill({ 'Usuário ou e-mail': 'ana' });
  await tab.check('admin-recuperar');
  await tab.press('Enter');
  await tab.see('Confira o seu e-mail');
  await tab.check('admin-recuperar-enviado');

  const path = pathIn(await mail.next('ana@exemplo.test'));
  await tab.go(path);
  await tab.fill({ 'Nova senha': NOVA, 'Repita a senha': 'outra' });
  await tab.press('Enter');
  await tab.see('As duas senhas são diferentes.');
  await tab.check('admin-nova-senha');
  await tab.fill({ 'Repita a senha': NOVA });
  await tab.press('Enter');
  await tab.see('Senha salva');
  await tab.press('Tab', 'Enter');
  expect(await tab.value('Usuário')).toBe('ana');
  await tab.page.keyboard.type(`${NOVA}\n`);
  await tab.find('button', 'Conta de Ana');

  await tab.go(path);
  await tab.see('Este link não vale mais');
  await tab.check('admin-link-vencido');
});

test('a clerk turns on the second step, is asked for it, and turns it off with a recovery code', async () => {
  const town = await townWithAccounts(erario);
  await town.mutate('salvarUsuario', { login: 'ana', nome: MARKUP });
  const tab = await browser.open(town, 'admin/conta');
  await signIn(tab);
  await tab.see('Minha conta', MARKUP, 'Desativada');
  await tab.click('Ativar a verificação');
  await tab.fill({ Senha: SENHA });
  await tab.press('Enter');
  await tab.see('digite a chave');
  await tab.check('admin-duas-etapas-qr');
  const chave = (await tab.text('[role=dialog] code')).replaceAll(' ', '');
  const code = (ms = 0) => appCode(chave, erario.app.clock().getTime() + ms);
  await tab.page.keyboard.type(`${code()}\n`);
  await tab.see('A verificação está ativa.');
  await tab.check('admin-duas-etapas-codigos');
  const spare = (await tab.saved('Baixar os códigos')).match(/\w{4}(-\w{4}){3}/g);
  await tab.click('Já guardei');
  await tab.see('8 códigos de recuperação');

  const other = await browser.open(town, 'admin/conta');
  await signIn(other);
  await other.fill({ Código: code() });
  await other.press('Enter');
  await other.see('já foi usado');
  await other.check('admin-segunda-etapa');
  await other.fill({ Código: code(30_000) });
  await other.press('Enter');
  await other.see('Desconectar todos os outros');
  await other.check('admin-minha-conta');

  await other.click('Desativar a verificação');
  await other.fill({ Senha: SENHA, Código: spare[0] });
  await other.press('Enter');
  await other.see('Desativada');
  await other.click('Desconectar todos os outros');
  await other.see('1 aparelho desconectado.');
  await tab.page.reload();
  await tab.see('Esqueci a senha');
});

test('with no mail set up, the page says so instead of offering a link', async () => {
  const town = await erario.town();
  erario.app.settings.smtp = undefined;
  const tab = await browser.open(town, 'admin/recuperar-senha');
  await tab.see('O envio de e-mails não está configurado');
  await tab.check('admin-sem-email');
});
