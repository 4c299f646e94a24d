import { encontrado, garantido, lerTexto, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { created, recordChanges } from '../audit/changes.js';
import { insertRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import type { Session, Tx } from '../database/transaction.js';
import { signal, topics } from '../events/signals.js';
import { newId } from '../ids.js';
import { readEmail, readMobile } from './addresses.js';
import { usesDemoOutbox } from './demo-outbox.js';
import { sealContent, type Content, type Mensagem } from './mensagem.js';

export interface Mail extends Content {
  readonly para: string;
  /** Staff can read it, so it holds no link or code. */
  readonly assunto: string;
}

export interface Sms extends Pick<Mail, 'para' | 'assunto'> {
  readonly texto: string;
}

/** Ask first, when a message is a courtesy that the act can do without. */
export const canSendMail = async (tx: Tx): Promise<boolean> => Boolean(tx.app.settings.smtp) || usesDemoOutbox(tx);

export const canSendSms = ({ app }: Session): boolean => Boolean(app.settings.sms);

export async function requireMail(tx: Tx): Promise<void> {
  if (await canSendMail(tx)) return;
  const remedy = tx.actor.permissoes.length > 0 ? 'Quem a opera deve definir SMTP_URL.' : 'Procure a prefeitura.';
  throw new Recusa('CONFIGURACAO_INVALIDA', `O envio de e-mails não está configurado nesta instalação. ${remedy}`);
}

type Envelope = Pick<Mensagem, 'canal' | 'para' | 'assunto' | 'estado'> & { readonly content: Content };

async function enqueue(act: Act, envelopes: readonly Envelope[]): Promise<string[]> {
  const messages = envelopes.map(({ canal, para, assunto, estado, content }) => {
    const shown = { id: newId(), canal, para, assunto: lerTexto('assunto', 'Assunto', assunto, 400) };
    const conteudo = sealContent(act, shown.id, content);
    return { shown, row: { ...shown, estado, conteudo, atoId: act.atoId, criadaEm: act.agora } };
  });
  await insertRows(
    act,
    'mensagem',
    messages.map(({ row }) => row),
  );
  await recordChanges(
    act,
    messages.map(({ shown }) => created('mensagem', shown)),
  );
  await signal(act, topics.work);
  return messages.map(({ row }) => row.id);
}

/** Queues e-mails, which exist if and only if the act commits, and gives their ids. With no SMTP it refuses. */
export async function sendMails(act: Act, mails: readonly Mail[]): Promise<string[]> {
  const estado = act.app.settings.smtp ? 'pendente' : 'demonstracao';
  const envelopes = mails.map(({ para, assunto, ...content }): Envelope => ({
    canal: 'email',
    para: readEmail('email', para),
    assunto,
    estado,
    content,
  }));
  await requireMail(act);
  return enqueue(act, envelopes);
}

export const sendMail = async (act: Act, mail: Mail): Promise<string> => garantido((await sendMails(act, [mail]))[0]);

export async function sendManySms(act: Act, messages: readonly Sms[]): Promise<string[]> {
  const envelopes = messages.map(({ para, assunto, texto }): Envelope => ({
    canal: 'sms',
    para: readMobile('celular', para),
    assunto,
    estado: 'pendente',
    content: { paragrafos: [texto] },
  }));
  if (!canSendSms(act))
    throw new Recusa('CONFIGURACAO_INVALIDA', 'O envio de SMS não está configurado nesta instalação.');
  return enqueue(act, envelopes);
}

export const sendSms = async (act: Act, sms: Sms): Promise<string> => garantido((await sendManySms(act, [sms]))[0]);

export async function reenviarMensagem(act: Act, id: string): Promise<Mensagem> {
  const found = await act.first<Mensagem>(sql`select * from mensagem where id = ${id} for update`);
  const { estado } = encontrado(found, 'a mensagem', 'id');
  if (estado !== 'falhou') throw new Recusa('OPERACAO_RECUSADA', 'Só se reenvia uma mensagem que falhou.', 'id');
  await recordChanges(act, [{ assunto: 'mensagem', assuntoId: id, antes: { estado }, depois: { estado: 'pendente' } }]);
  await signal(act, topics.work);
  return act.one(sql`
    update mensagem set estado = 'pendente', tentativas = 0, erro = null, tentar_em = now() where id = ${id} returning *`);
}
