import type { IncomingMessage } from 'node:http';
import { Recusa } from '../kernel/index.js';
import { ANONYMOUS } from '../platform/access/actor.js';
import { authenticate } from '../platform/access/tokens.js';
import type { App } from '../platform/app.js';
import type { Session } from '../platform/database/transaction.js';
import { findTenant } from '../platform/tenancy/tenant.js';
import { secretOf } from './credentials.js';

export async function visitorOf(app: App, slug: unknown): Promise<Session> {
  const tenant = typeof slug === 'string' ? await findTenant(app, slug) : undefined;
  if (tenant) return { app, tenant, actor: ANONYMOUS };
  throw new Recusa('NAO_ENCONTRADO', 'Este endereço não é de nenhum município atendido aqui.');
}

/** Who makes a request. A bad token is refused; a stale cookie only makes a visitor, who can then sign in again. */
export async function identify(
  visitor: Session,
  request: IncomingMessage,
): Promise<{ session: Session; secret?: string }> {
  const secret = secretOf(request);
  try {
    return { session: await authenticate(visitor, secret), secret };
  } catch (error) {
    if (error instanceof Recusa && request.headers.authorization === undefined) return { session: visitor };
    throw error;
  }
}
