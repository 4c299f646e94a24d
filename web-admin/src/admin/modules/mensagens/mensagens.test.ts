import { sendMail } from '../../../../../core/platform/index.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { useMail } from '../../../../../test/mail.js';

const erario = useInstallation();
const mail = useMail(erario);
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';

test('a clerk finds the message that failed, reads why, and sends it again', async () => {
  const town = await erario.town();
  const send = (para, assunto) => town.act((act) => sendMail(act, { para, assunto, paragrafos: ['Olá.'] }));
  await send('joao@exemplo.test', 'Confirme o seu e-mail');
  await mail.next('joao@exemplo.test');
  mail.misbehave.recipient = '552 Mailbox full';
  await send('maria@exemplo.test', `Guia de ${MARKUP}`);

  const tab = await browser.open(town, 'admin/mensagens', { as: await town.as('atendente') });
  await tab.see(MARKUP, 'Mailbox full', 'joao@exemplo.test');
  await tab.check('mensagens');
  await tab.fill({ 'Buscar por destinatário': 'MARIA' });
  await tab.seeNo('joao@exemplo.test');
  mail.misbehave = {};
  await tab.click('Reenviar');
  await tab.wait('the new fate', async () => /enviada/i.test(await tab.text('tbody')));
  expect((await mail.next('maria@exemplo.test')).subject).toContain(MARKUP);
});

test('with no SMTP, the empty list says who must act', async () => {
  const town = await erario.town();
  erario.app.settings.smtp = undefined;
  const tab = await browser.open(town, 'admin/mensagens?situacao=x', { as: town });
  await tab.see('Nenhuma mensagem ainda', 'SMTP_URL');
  await tab.check('mensagens-vazia');
});
