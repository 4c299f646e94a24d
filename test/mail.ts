import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { certificate } from './certificates.js';
import { until } from './wait.js';

/**
 * A real SMTP server on loopback, with a self-signed certificate, through which the installation sends.
 * Call it after `useInstallation`.
 * `misbehave` may hold, for `connect`, `recipient` or `data`, an SMTP reply to refuse with, or `'hang'`.
 */
export function useMail(erario) {
  const mail = {
    received: [],
    misbehave: {},

    /** Waits for the oldest unread mail to this address, and gives it as mailparser reads it, with its button's `link`. */
    next: (address) =>
      until(() => {
        const index = mail.received.findIndex(({ recipients }) => recipients.includes(address));
        return index >= 0 && mail.received.splice(index, 1)[0];
      }),
  };

  function answer(step, done, accept = () => undefined) {
    const fault = mail.misbehave[step];
    if (fault === 'hang') return;
    if (!fault) accept();
    done(fault && Object.assign(new Error(fault.slice(4)), { responseCode: Number(fault.slice(0, 3)) }));
  }

  let server;
  const options = {
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: (_session, done) => answer('connect', done),
    onAuth: ({ username, password }, _session, done) =>
      password === 'se/nha' ? done(null, { user: username }) : done(new Error('Bad credentials')),
    onRcptTo: (_address, _session, done) => answer('recipient', done),
    async onData(stream, { envelope, secure }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const parsed = await simpleParser(stream);
      const link = /:\n(http\S+)/.exec(parsed.text)?.[1];
      answer('data', done, () => mail.received.push(Object.assign(parsed, { recipients, link, secure })));
    },
  };

  beforeAll(async () => {
    const { key, cert } = await certificate('CN=smtp');
    server = new SMTPServer({ ...options, key, cert }).on('error', () => undefined);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    mail.url = `smtp://erario:se%2Fnha@127.0.0.1:${server.server.address().port}`;
    mail.reset();
  });
  mail.reset = () => {
    erario.app.settings.smtp = { url: mail.url, from: 'tributos@exemplo.test' };
    Object.assign(mail, { received: [], misbehave: {} });
  };
  afterEach(mail.reset);
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return mail;
}
