import { readFile } from 'node:fs/promises';
import { createTransport } from 'nodemailer';
import type { Session } from '../database/transaction.js';
import { obtainDocument } from '../files/documents.js';
import { pathOfFile } from '../files/storage.js';
import { OutboundFailure } from '../outbound/index.js';
import { asHtml, asText, senderName } from './letter.js';
import type { Content, Mensagem } from './mensagem.js';

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

/** Mail carries links that open accounts, so it leaves this machine only under TLS, unless the operator says otherwise. */
function transportTo(address: string, timeoutMs: number) {
  const { protocol, hostname, port, username, password, searchParams } = new URL(address);
  const host = hostname.replace(/^\[|]$/g, '');
  const secure = protocol === 'smtps:';
  const strict = (searchParams.get('tls') ?? (LOOPBACK.includes(host) ? 'optional' : 'required')) !== 'optional';
  return createTransport({
    host,
    port: Number(port) || (secure ? 465 : 587),
    secure,
    requireTLS: strict,
    tls: { rejectUnauthorized: strict },
    auth: username ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) } : undefined,
    dnsTimeout: timeoutMs,
    connectionTimeout: timeoutMs,
    greetingTimeout: timeoutMs,
    socketTimeout: timeoutMs,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
}

async function attachmentsOf(session: Session, { documento }: Content) {
  if (!documento) return [];
  const { id, nome, tipo } = await obtainDocument(session, documento.tipo, documento.id);
  return [{ filename: nome, contentType: tipo, content: await readFile(pathOfFile(session, id)) }];
}

function failureOf(error: unknown): OutboundFailure {
  const { code, response, responseCode, message } = error as Error & Record<string, string | undefined>;
  if (code === 'ETIMEDOUT') return new OutboundFailure('O servidor de e-mail não respondeu a tempo.');
  // A spam filter may quote the link that it disliked.
  const detail = (response ?? message).replace(/\S*(:\/\/|#)\S*/g, '[endereço]').slice(0, 300);
  if (!responseCode) return new OutboundFailure(`Não foi possível falar com o servidor de e-mail: ${detail}`);
  const what = code === 'EAUTH' ? 'o usuário ou a senha de SMTP_URL' : 'a mensagem';
  return new OutboundFailure(`O servidor de e-mail recusou ${what}: ${detail}`, Number(responseCode) >= 500);
}

export async function deliverMail(session: Session, { id, para, assunto }: Mensagem, content: Content): Promise<void> {
  const { smtp, messageTimeoutMs } = session.app.settings;
  if (!smtp) throw new OutboundFailure('Falta definir SMTP_URL no worker.');
  const mail = {
    from: { name: senderName(session), address: smtp.from },
    to: para,
    subject: assunto,
    // The same on every attempt, so that a mailbox can tell a repeat.
    messageId: `<${id}@${smtp.from.split('@')[1]}>`,
    headers: { 'Auto-Submitted': 'auto-generated' },
    text: asText(session, content),
    html: asHtml(session, assunto, content),
    attachments: await attachmentsOf(session, content),
  };
  const transport = transportTo(smtp.url, messageTimeoutMs);
  try {
    await transport.sendMail(mail);
  } catch (error) {
    throw failureOf(error);
  } finally {
    transport.close();
  }
}
