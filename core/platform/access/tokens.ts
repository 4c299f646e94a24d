import { createHash, randomBytes } from 'node:crypto';
import { distintos, encontrado, entradaInvalida, garantido, lerTexto, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { runSql } from '../database/pool.js';
import { sql } from '../database/sql.js';
import { read, type Session, type Tx } from '../database/transaction.js';
import { Token, type Usuario } from './access.entity.js';
import { ANONYMOUS, EVERY_PERMISSION, type Actor } from './actor.js';
import { checkRoles } from './papeis.js';
import { readPermissions } from './permissions.js';
import { representationsOf } from './representation.js';
import { noteTokenUse } from './token-use.js';

const MAX_DAYS = 3650;
export const digest = (secret: string) => createHash('sha256').update(secret).digest('hex');

export interface IssuedToken {
  token: Token;
  segredo: string;
}

export function issueToken(
  act: Act,
  grant: Pick<Token, 'nome' | 'usuarioId' | 'papel' | 'escopo'>,
  hours: number | null,
): IssuedToken {
  const segredo = `erario_${randomBytes(32).toString('base64url')}`;
  const expiraEm = hours === null ? null : new Date(act.agora.getTime() + hours * 3_600_000);
  const token = act.em.create(Token, {
    ...grant,
    resumo: digest(segredo),
    criadoEm: act.agora,
    expiraEm,
    revogadoEm: null,
  });
  return { token, segredo };
}

export async function criarToken(
  act: Act,
  input: { nome: string; papel: string; escopo?: string[] | null; validadeEmDias?: number | null },
): Promise<IssuedToken> {
  const dias = input.validadeEmDias ?? null;
  if (dias !== null && (dias < 1 || dias > MAX_DAYS)) {
    throw entradaInvalida('validadeEmDias', `A validade deve ser de 1 a ${MAX_DAYS} dias.`);
  }
  await checkRoles(act, 'papel', [input.papel]);
  const escopo = input.escopo ? await readPermissions(act, 'escopo', input.escopo) : null;
  const nome = lerTexto('nome', 'Nome', input.nome);
  return issueToken(act, { nome, usuarioId: null, papel: input.papel, escopo }, dias && dias * 24);
}

export async function revogarToken(act: Act, id: string): Promise<Token> {
  const token = encontrado(await act.em.findOne(Token, { id, usuarioId: null }), 'o token', 'id');
  if (token.revogadoEm) return token;
  if (token.id !== act.actor.tokenId) await checkRoles(act, 'id', [garantido(token.papel)]);
  token.revogadoEm = act.agora;
  return token;
}

const ACTOR_KINDS = { servidor: 'USUARIO', cidadao: 'CIDADAO' } as const;

/** For what someone does to their own account before they have a login. It lends no permission. */
export function actingAs(session: Session, { id, tipo, nome }: Pick<Usuario, 'id' | 'tipo' | 'nome'>): Session {
  return { app: session.app, tenant: session.tenant, actor: { tipo: ACTOR_KINDS[tipo], id, nome, permissoes: [] } };
}

interface Credential {
  id: string;
  usuarioId: string | null;
  tipo: Usuario['tipo'] | null;
  nome: string;
  escopo: string[] | null;
  papeis: string[][] | null;
}

/** Read afresh each time, so that a revocation or a change of role counts at once. */
const credentialOf = ({ app, tenant }: Pick<Session, 'app' | 'tenant'>, secret: string) =>
  sql`select * from credencial(${tenant.id}, ${digest(secret)}, ${app.clock()})`;

function rightsOf(found: Credential | undefined): Actor & { id: string } {
  if (!found) throw new Recusa('NAO_AUTENTICADO', 'O token não vale neste município, expirou ou foi revogado.');
  const ofRoles = distintos((found.papeis ?? []).flat());
  const { escopo, usuarioId, nome } = found;
  const narrowed = escopo && !escopo.includes(EVERY_PERMISSION);
  const permissoes = narrowed
    ? escopo.filter((one) => ofRoles.includes(EVERY_PERMISSION) || ofRoles.includes(one))
    : ofRoles;
  const tipo = found.tipo ? ACTOR_KINDS[found.tipo] : 'TOKEN';
  return { tipo, id: usuarioId ?? found.id, nome, permissoes, tokenId: found.id };
}

/** The rights behind a secret, as this transaction sees them. */
export async function actorOf(tx: Tx, secret: string): Promise<Actor> {
  const actor = rightsOf(await tx.first<Credential>(credentialOf(tx, secret)));
  return actor.tipo === 'CIDADAO' ? { ...actor, representacoes: await representationsOf(tx, actor.id) } : actor;
}

export async function authenticate(
  place: Pick<Session, 'app' | 'tenant'>,
  secret: string | undefined,
): Promise<Session> {
  const visitor = { app: place.app, tenant: place.tenant, actor: ANONYMOUS };
  if (secret === undefined) return visitor;
  const actor = rightsOf((await runSql<Credential>(place.app.pool, credentialOf(place, secret)))[0]);
  const representacoes =
    actor.tipo === 'CIDADAO' ? await read(visitor, (tx) => representationsOf(tx, actor.id)) : undefined;
  const session = { ...visitor, actor: { ...actor, representacoes } };
  await noteTokenUse(session);
  return session;
}
