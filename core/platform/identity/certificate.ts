import type { TLSSocket } from 'node:tls';
import { encontrado, Recusa } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import { limitRate, TooManyAttempts, type RateLimit } from '../rate-limit/index.js';
import { decrypt, encrypt, sameSecret, sign, verify } from '../secrets.js';
import { derived, FLOW_SECONDS, notBegunHere, returnAddress, returnFolder, type Flow, type Person } from './flow.js';
import { holderOf } from './icp-brasil.js';
import { CERTIFICATE } from './identity.entity.js';

const REQUEST = 'certificate-request';
const TICKET = 'certificate-ticket';
const TICKET_SECONDS = 60;
const ONCE: RateLimit = { name: 'acesso.certificado.bilhete', max: 1, minutes: FLOW_SECONDS / 60 };

type Finding = { documento: string; nome?: string } | { recusa: string };

const UNCHECKED = 'Não foi possível saber se o certificado foi revogado. Avise a prefeitura.';
/** By OpenSSL's verification error. */
const REFUSALS: Record<string, string> = {
  CERT_HAS_EXPIRED: 'O certificado está vencido.',
  CERT_NOT_YET_VALID: 'O certificado ainda não começou a valer.',
  CERT_REVOKED: 'O certificado foi revogado.',
  INVALID_PURPOSE: 'O certificado não serve para identificar quem entra.',
  UNABLE_TO_GET_CRL: 'O certificado não é de uma autoridade aceita pelo município, ou falta a lista de revogação dela.',
  CRL_HAS_EXPIRED: UNCHECKED,
  CRL_NOT_YET_VALID: UNCHECKED,
  CRL_SIGNATURE_FAILURE: UNCHECKED,
};

function examine(socket: TLSSocket): Finding {
  const certificate = socket.getPeerX509Certificate();
  if (!certificate) {
    return {
      recusa:
        'O navegador não apresentou um certificado. Conecte o token ou o cartão, reabra o navegador e tente de novo.',
    };
  }
  if (!socket.authorized) {
    const refusal = REFUSALS[String(socket.authorizationError)];
    return { recusa: refusal ?? 'O certificado não é de uma autoridade aceita pelo município.' };
  }
  return holderOf(certificate) ?? { recusa: 'O certificado não traz um CPF nem um CNPJ. Use um e-CPF ou um e-CNPJ.' };
}

/** Step 1: where the browser goes to show its certificate. */
export function certificateUrl(session: Session, flow: Flow): string {
  const { origin } = encontrado(session.app.settings.certificateLogin, 'esse meio de entrar', 'meio');
  const pedido = sign(session, REQUEST, derived(flow, 'state'), FLOW_SECONDS);
  return `${origin}${returnFolder(session)}${CERTIFICATE}?pedido=${pedido}`;
}

/** Step 2, on the TLS listener: where the browser goes back. The ticket is encrypted, as proxies log addresses. */
export function ticketUrl(session: Session, pedido: string, socket: TLSSocket): string {
  const state = verify(session, REQUEST, pedido);
  const address = returnAddress(session, CERTIFICATE);
  if (!state) return address;
  const sealed = encrypt(session, TICKET, JSON.stringify({ state, ...examine(socket) }));
  return `${address}?bilhete=${sign(session, TICKET, sealed, TICKET_SECONDS)}`;
}

/** Step 3: a ticket works once, and only beside the cookie of the browser that asked for it. */
export async function redeemTicket(session: Session, flow: Flow, bilhete: string): Promise<Person> {
  const sealed = verify(session, TICKET, bilhete);
  if (typeof sealed !== 'string') throw notBegunHere();
  const ticket = JSON.parse(decrypt(session, TICKET, sealed)) as Finding & { state: string };
  if (!sameSecret(ticket.state, derived(flow, 'state'))) throw notBegunHere();
  await limitRate(session, ONCE, ticket.state).catch((error: unknown) => {
    throw error instanceof TooManyAttempts ? notBegunHere() : error;
  });
  if ('recusa' in ticket) throw new Recusa('NAO_AUTENTICADO', ticket.recusa);
  return { emissor: CERTIFICATE, sujeito: ticket.documento, documento: ticket.documento, nome: ticket.nome };
}
