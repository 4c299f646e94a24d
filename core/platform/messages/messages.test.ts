import { refusal } from '../../../test/client.js';
import { dumpOf } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { useSms } from '../../../test/sms.js';
import { CASA, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { sql } from '../index.js';
import { readSettings } from '../settings.js';
import { openDemoOutbox, sendMail, sendSms } from './index.js';

const erario = useInstallation();
const mail = useMail(erario);
const sms = useSms(erario);

afterEach(() => (erario.app.settings.messageTimeoutMs = 20_000));

const para = 'maria@exemplo.test';
const acao = { rotulo: 'Abrir', url: 'https://exemplo.test/a?b=1&c=2#segredo' };
const LETTER = { para, assunto: 'Aviso', paragrafos: ['Olá.'], acao };

const send = (town, changes) => town.act((act) => sendMail(act, { ...LETTER, ...changes }));
const text = (town) =>
  town.act((act) => sendSms(act, { para: '(93) 99123-4567', assunto: 'Código', texto: '"segredo" & $& {to}' }));

/** The newest message, once an attempt at it has ended. */
const fate = (town) =>
  until(async () => {
    const [message] = (await town.query('{ mensagens { nodes { id estado tentativas erro } } }')).mensagens.nodes;
    return (message.erro || message.estado !== 'PENDENTE') && message;
  });

const skipTheWait = (town) => town.act((act) => act.query(sql`update mensagem set tentar_em = now(), erro = null`));

test("mail goes in the town's name as text and HTML, in which markup stays text", async () => {
  const town = await erario.town();
  const markup = '<img src=x onerror="a()"> & Filhos';
  await town.mutate('alterarMunicipio', { nome: 'São <b>José</b>' });
  await send(town, { assunto: `${markup}\r\nBcc: outro@exemplo.test`, paragrafos: [markup] });
  const got = await mail.next(para);
  expect([got.recipients, got.from.value, got.subject, got.link]).toEqual([
    [para],
    [{ name: 'Município de São <b>José</b>', address: 'tributos@exemplo.test' }],
    `${markup} Bcc: outro@exemplo.test`,
    acao.url,
  ]);
  expect([got.secure, got.text]).toEqual([true, expect.stringContaining(markup)]);
  expect(got.html).toContain('&#60;img src=x');
  expect(got.html).not.toMatch(/<img|<b>José/);
  expect(await fate(town)).toMatchObject({ estado: 'ENVIADA', tentativas: 1, erro: null });
});

test("a document's PDF goes attached, rendered if nobody had asked for it yet", async () => {
  const town = await erario.assessed(CASA);
  const { id, pdf } = await town.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { id pdf }');
  await send(town, { documento: { tipo: 'certidao', id } });
  const [{ contentType, content }] = (await mail.next(para)).attachments;
  expect([contentType, content.equals(await town.download(pdf))]).toEqual(['application/pdf', true]);
});

test('an act that fails sends nothing', async () => {
  const town = await erario.town();
  await expect(town.act((act) => sendMail(act, LETTER).then(() => Promise.reject(new Error('no'))))).rejects.toThrow(
    'no',
  );
  expect(await dumpOf(erario, town, 'mensagem')).toBe('');
});

test.each([
  [{ connect: '421 Busy' }, 'Busy'],
  [{ recipient: '451 Greylisted' }, 'Greylisted'],
  [{ connect: 'hang' }, 'não respondeu a tempo'],
  [{ data: 'hang' }, 'não respondeu a tempo'],
])('after %j the message waits, and then arrives once', async (misbehave, cause) => {
  const town = await erario.town();
  Object.assign(mail, { misbehave });
  if (cause.includes('tempo')) erario.app.settings.messageTimeoutMs = 500;
  await send(town);
  expect(await fate(town)).toMatchObject({ estado: 'PENDENTE', erro: expect.stringContaining(cause) });
  mail.misbehave = {};
  erario.app.settings.messageTimeoutMs = 20_000;
  await skipTheWait(town);
  expect([(await fate(town)).estado, mail.received.length]).toEqual(['ENVIADA', 1]);
});

test('retries end after six attempts', async () => {
  const town = await erario.town();
  mail.misbehave.recipient = '452 Full';
  await send(town);
  while ((await fate(town)).estado === 'PENDENTE') await skipTheWait(town);
  expect(await fate(town)).toMatchObject({ estado: 'FALHOU', tentativas: 6 });
});

test('a refusal for good is not retried and leaks no link, and staff may send it again', async () => {
  const town = await erario.town();
  mail.misbehave.data = `554 Spam: ${acao.url}`;
  await send(town);
  const { id, ...failed } = await fate(town);
  expect(failed).toEqual({ estado: 'FALHOU', tentativas: 1, erro: expect.stringContaining('554 Spam: [endereço]') });
  expect(await dumpOf(erario, town, 'mensagem', 'alteracao')).not.toContain('segredo');
  mail.misbehave = {};
  await (await town.as('atendente')).mutate('reenviarMensagem', { id });
  expect((await mail.next(para)).link).toBe(acao.url);
  await expect(town.mutate('reenviarMensagem', { id })).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));
});

test.each([
  ['a wrong password', (url) => url.replace('se%2Fnha', 'errada'), 'FALHOU', 'o usuário ou a senha'],
  ['an untrusted certificate, where TLS is required,', (url) => `${url}?tls=required`, 'PENDENTE', 'certificate'],
])('%s sends nothing, and is on record', async (_name, change, estado, cause) => {
  const town = await erario.town();
  erario.app.settings.smtp.url = change(mail.url);
  await send(town);
  expect([await fate(town), mail.received]).toMatchObject([{ estado, erro: expect.stringContaining(cause) }, []]);
  await town.act((act) => act.query(sql`delete from mensagem`));
});

test('with no SMTP a real town refuses, whoever is asked for, and only a demo town shows its mail', async () => {
  const [real, demo] = [await erario.town(), await erario.town()];
  await demo.act(openDemoOutbox);
  const outbox = async ({ visitor }) =>
    (await visitor.query('{ caixaDeSaida { para acao { rotulo url } } }')).caixaDeSaida;
  expect(await outbox(demo)).toBeNull();

  erario.app.settings.smtp = undefined;
  await expect(send(real)).rejects.toThrow('SMTP_URL');
  await expect(real.visitor.mutate('recuperarSenha', { login: 'ninguem' })).rejects.toMatchObject(
    refusal('CONFIGURACAO_INVALIDA', 'não está configurado'),
  );
  await send(demo);
  expect([await outbox(real), await outbox(demo)]).toEqual([null, [{ para, acao }]]);
  expect((await fate(demo)).estado).toBe('DEMONSTRACAO');
});

test("an SMS goes in the operator's format, in which its text stays text", async () => {
  const town = await erario.town();
  await expect(text(town)).rejects.toThrow('não está configurado');
  const expected = { to: '5593991234567', text: 'Santarém: "segredo" & $& {to}' };
  sms.setUp({ SMS_HEADER: 'X-Api-Key: a:b' });
  await text(town);
  const { body, headers } = await sms.next();
  expect([JSON.parse(body), headers['x-api-key']]).toEqual([expected, 'a:b']);
  sms.setUp({ SMS_BODY: 'to={to}&text={text}' });
  await text(town);
  expect(Object.fromEntries(new URLSearchParams((await sms.next()).body))).toEqual(expected);
});

test.each([
  [429, 'PENDENTE', 'HTTP 429'],
  [503, 'PENDENTE', 'HTTP 503'],
  [null, 'PENDENTE', 'a tempo'],
  [400, 'FALHOU', 'HTTP 400'],
  [307, 'FALHOU', 'HTTP 307'],
])('a gateway that answers %s leaves the SMS %s', async (status, estado, cause) => {
  const town = await erario.town();
  sms.setUp();
  sms.status = status;
  if (!status) erario.app.settings.messageTimeoutMs = 300;
  await text(town);
  expect(await fate(town)).toMatchObject({ estado, erro: expect.stringContaining(cause) });
  expect(await dumpOf(erario, town, 'mensagem')).not.toContain('segredo');
  await town.act((act) => act.query(sql`delete from mensagem`));
});

test.each([
  [{ SMTP_URL: 'smtp://mail.exemplo.test' }, 'SMTP_FROM'],
  [{ SMTP_URL: 'mail.exemplo.test:587' }, 'SMTP_URL: use smtp://'],
  [{ SMTP_URL: 'smtp://a:100%@mail.exemplo.test', SMTP_FROM: para }, 'SMTP_URL: escreva'],
  [{ SMS_BODY: 'to={to}' }, 'SMS_BODY'],
])('%j is refused at the start', (variables, cause) => {
  expect(() => readSettings(variables)).toThrow(cause);
});
