import { openDemoOutbox } from '../../../../../core/platform/messages/index.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { useMail } from '../../../../../test/mail.js';
import { pathIn, SENHA, townWithAccounts } from '../../../../../test/sign-in.js';
import { useSms } from '../../../../../test/sms.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const mail = useMail(erario);
const sms = useSms(erario);
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';
const EMAIL = 'joana.de.albuquerque.cavalcanti@escritorio.exemplo.test';
const ANDROID = { 'user-agent': 'Mozilla/5.0 (Linux; Android 10; K) Chrome/131.0.0.0 Mobile Safari/537.36' };

async function askForAccount(tab) {
  await tab.fill({ 'Nome completo': MARKUP, CPF: MARIA, 'E-mail': EMAIL, Celular: '93991234567' });
  await tab.click('Continuar');
  await tab.see('Confira o seu e-mail');
}

async function choosePassword(tab) {
  await tab.fill({ 'Escolha uma senha': SENHA, 'Repita a senha': SENHA });
  await tab.click('Criar a conta');
  await tab.find('button', `Conta de ${MARKUP}`);
}

test('a citizen opens an account on a phone, confirming e-mail and mobile', async () => {
  const town = await erario.town();
  sms.setUp();
  const tab = await browser.open(town, 'entrar');
  await tab.check('portal-entrar');
  await tab.click('Criar uma conta');
  await tab.fill({ CPF: '52998224726' });
  await tab.click('Continuar');
  await tab.see('Preencha este campo.');
  await tab.check('portal-criar-conta');
  await askForAccount(tab);
  await tab.check('portal-confira');

  await tab.go(pathIn(await mail.next(EMAIL)));
  await tab.see(MARKUP, '529.982.247-25');
  await tab.check('portal-confirmar');
  await tab.click('Receber o código por SMS');
  await tab.fill({ 'Código do SMS': /\d{6}/.exec(JSON.parse((await sms.next()).body).text)[0] });
  await choosePassword(tab);
  await tab.go('conta');
  await tab.see(MARKUP, 'Celular confirmado', '(93) 99123-4567');
});

test('a citizen signs in, is taken where they were going, ends another device and changes the password', async () => {
  const town = await townWithAccounts(erario);
  const phone = await town.maria(ANDROID);
  const tab = await browser.open(town, 'conta');
  await tab.fill({ 'E-mail': 'maria@exemplo.test', Senha: SENHA });
  await tab.press('Enter');
  await tab.see('Minha conta', 'Chrome no Android');
  await tab.check('portal-minha-conta');
  await tab.click('Desconectar Chrome no Android');
  await tab.see('Aparelho desconectado.');
  expect(await phone.whoAmI()).toBeUndefined();

  await tab.click('Trocar a senha');
  await tab.fill({ 'Senha atual': 'errada', 'Nova senha': 'frase bem nova', 'Repita a senha': 'frase bem nova' });
  await tab.press('Enter');
  await tab.see('Esta não é a sua senha atual.');
  await tab.check('portal-trocar-senha');
  await tab.fill({ 'Senha atual': SENHA });
  await tab.press('Enter');
  await tab.see('Senha trocada.');
  expect(await (await phone.entrar('maria@exemplo.test', 'frase bem nova')).whoAmI()).toBe('Maria');
});

test('a citizen changes her name, mobile and e-mail, and then closes the account', async () => {
  const town = await townWithAccounts(erario);
  sms.setUp();
  const tab = await browser.open(town, 'conta', { as: (await town.maria()).bearer });
  await tab.click('Alterar o nome');
  await tab.fill({ 'Nome completo': MARKUP });
  await tab.check('portal-trocar-nome');
  await tab.press('Enter');
  await tab.find('button', `Conta de ${MARKUP}`);

  await tab.click('Alterar o celular');
  await tab.fill({ Celular: '93991234567' });
  await tab.check('portal-trocar-celular');
  await tab.press('Enter');
  await tab.fill({ Código: /\d{6}/.exec(JSON.parse((await sms.next()).body).text)[0] });
  await tab.press('Enter');
  await tab.see('Celular confirmado (93) 99123-4567');

  await tab.click('Alterar o e-mail');
  await tab.fill({ 'Novo e-mail': EMAIL, 'Sua senha': SENHA });
  await tab.check('portal-trocar-email');
  await tab.press('Enter');
  await tab.fill({ Código: '1' });
  await tab.press('Enter');
  await tab.see('Este não é o código enviado');
  await tab.check('portal-trocar-email-codigo');
  await tab.fill({ Código: /código (\d{6})/.exec((await mail.next(EMAIL)).text)[1] });
  await tab.press('Enter');
  await tab.see(`E-mail ${EMAIL}`);
  await tab.check('portal-conta-alterada');

  await tab.click('Encerrar a conta');
  await tab.fill({ 'Sua senha': SENHA });
  await tab.check('portal-encerrar-conta');
  await tab.click('Encerrar de vez');
  await tab.see('A sua conta foi encerrada');
  await tab.check('portal-conta-encerrada');
});

test.each([
  [
    'signs out',
    async (tab) => {
      await tab.click('Conta de Maria');
      await tab.click('Sair');
    },
  ],
  [
    'is replaced by a login in another tab',
    async (tab, town) => {
      const [cookie] = await tab.page.browserContext().cookies();
      const { token } = await town.cidadao('joao@exemplo.test');
      await tab.page.browserContext().setCookie({ ...cookie, value: token });
      await tab.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
    },
  ],
])('the property that someone looked up is gone from the tab when she %s', async (_, leave) => {
  const town = await erario.assessed(CASA);
  const tab = await browser.open(town, 'segunda-via', { as: await town.cidadao('maria@exemplo.test', 'Maria') });
  await tab.see('já estão em Meu painel');
  await tab.fill({ 'Inscrição do imóvel': 'casa', 'CPF ou CNPJ do titular': MARIA });
  await tab.press('Enter');
  await tab.see('Rua São João');
  const address = tab.page.url();
  await leave(tab, town);
  await tab.see('Pague seu IPTU');
  // With no reload, which would hide what stayed in memory.
  await tab.page.evaluate((url) => (history.pushState(null, '', url), dispatchEvent(new Event('popstate'))), address);
  await tab.see('Segunda via Ajuda', 'Inscrição do imóvel');
  expect(await tab.text()).not.toMatch(/Maria|São João/);
});

test('the way back after signing in never leaves the portal', async () => {
  const town = await erario.town();
  const as = await town.cidadao('maria@exemplo.test');
  const tab = await browser.open(town, `entrar?volta=${encodeURIComponent('//outro.example/a')}`, { as });
  await tab.wait('to move on', async () => !tab.page.url().includes('entrar'));
  expect([tab.page.url().startsWith(town.address), tab.page.url().includes('outro')]).toEqual([true, false]);
});

test('in a demo with no SMTP the link is in the outbox, which a real town does not have', async () => {
  const [demo, real] = [await erario.town(), await erario.town()];
  erario.app.settings.smtp = undefined;
  await demo.act(openDemoOutbox);
  const tab = await browser.open(demo, 'entrar');
  await tab.click('caixa de saída');
  await tab.see('Nenhum e-mail ainda');
  await tab.check('portal-caixa-vazia');
  await tab.go('criar-conta');
  await askForAccount(tab);
  await tab.click('Abrir a caixa de saída');
  await tab.see(`Para ${EMAIL}`);
  await tab.check('portal-caixa');
  await tab.click('Confirmar e escolher a senha');
  await choosePassword(tab);

  const other = await browser.open(real, 'caixa-de-saida');
  await other.see('Página não encontrada');
  await other.go('criar-conta');
  await other.see('O envio de e-mails não está configurado');
  await other.check('portal-sem-email');
});
