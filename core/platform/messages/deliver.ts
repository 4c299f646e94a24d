import { Recusa } from '../../kernel/index.js';
import { sql } from '../database/sql.js';
import { write, type Session, type Tx } from '../database/transaction.js';
import { OutboundFailure } from '../outbound/index.js';
import { contentOf, type Mensagem } from './mensagem.js';
import { deliverSms } from './sms-gateway.js';
import { deliverMail } from './smtp.js';

/** The wait after each failed attempt. One more failure is the last. */
const RETRY_SECONDS = [5, 60, 300, 1800, 7200];
/** If its worker dies, a message is tried again after this long. */
const LEASE_SECONDS = 300;
const CHANNELS = { email: deliverMail, sms: deliverSms };

function claimNext(tx: Tx): Promise<Mensagem | undefined> {
  return tx.first(sql`
    update mensagem set tentativas = tentativas + 1, tentar_em = now() + make_interval(secs => ${LEASE_SECONDS})
    where id = (select id from mensagem where estado = 'pendente' and tentar_em <= now()
                order by tentativas, id limit 1 for update skip locked)
    returning *`);
}

async function attempt(session: Session, mensagem: Mensagem): Promise<OutboundFailure | undefined> {
  try {
    await CHANNELS[mensagem.canal](session, mensagem, contentOf(session, mensagem));
    return undefined;
  } catch (error) {
    if (error instanceof OutboundFailure) return error;
    if (error instanceof Recusa) return new OutboundFailure(error.message);
    session.app.log.error({ err: error, tenant: session.tenant.slug, mensagem: mensagem.id }, 'message failed');
    return new OutboundFailure(`Erro interno. Informe ao suporte a referência ${mensagem.id}.`);
  }
}

function recordFate(tx: Tx, { id, tentativas }: Mensagem, failure?: OutboundFailure) {
  if (!failure) {
    return tx.query(sql`
      update mensagem set estado = 'enviada', enviada_em = ${tx.agora}, erro = null, conteudo = null where id = ${id}`);
  }
  const wait = failure.permanent ? undefined : RETRY_SECONDS[tentativas - 1];
  return tx.query(sql`
    update mensagem set estado = ${wait ? 'pendente' : 'falhou'}, erro = ${failure.message.replaceAll('\0', '')},
      tentar_em = now() + make_interval(secs => ${wait ?? 0})
    where id = ${id} and estado = 'pendente'`);
}

/** Sends the town's waiting messages, holding no transaction while it talks to the outside. A crash may send one twice. */
export async function deliverMessages(session: Session, stop: AbortSignal): Promise<void> {
  while (!stop.aborted) {
    const mensagem = await write(session, claimNext);
    if (!mensagem) return;
    const failure = await attempt(session, mensagem);
    await write(session, (tx) => recordFate(tx, mensagem, failure));
  }
}
