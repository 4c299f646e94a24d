import type { Session } from '../database/transaction.js';
import { sign, verify } from '../secrets.js';
import { FLOW_SECONDS, homeOf, type Flow } from './flow.js';

const PURPOSE = 'login-refusal';

export interface Refusal {
  readonly mensagem: string;
  readonly voltar: string;
}

/** The words are signed, so that no link can make the town's page say others, and follow a `#`, which no server logs. */
export function refusalPage(session: Session, flow: Flow | undefined, mensagem: string): string {
  const home = homeOf(session, flow?.area ?? 'portal');
  const refusal: Refusal = { mensagem, voltar: flow?.voltar ?? home };
  return `${home}entrada-recusada#${sign(session, PURPOSE, refusal, FLOW_SECONDS)}`;
}

export const readRefusal = (session: Session, signed: string): Refusal | undefined =>
  verify(session, PURPOSE, signed) as Refusal | undefined;
