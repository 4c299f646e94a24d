import { createHash, randomBytes } from 'node:crypto';
import { distintos, encontrado, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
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
  const token = encontrado(await act.em.findOne(Token, id), 'o token', 'id');
  if (token.revogadoEm) return token;
  if (token.papel && token.id !== act.actor.tokenId) await checkRoles(act, 'id', [token.papel]);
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

/** The rights behind a secret, read afresh so that a revocation or a change of role counts at once. */
export async function actorOf(tx: Tx, secret: string): Promise<Actor> {
  const found = await tx.first<Credential>(sql`
    select t.id, t.usuario_id, u.tipo, coalesce(u.nome, t.nome) as nome, t.escopo,
      (select jsonb_agg(p.permissoes) from papel p where p.codigo = t.papel or u.papeis ? p.codigo) as papeis
    from token t left join usuario u on u.id = t.usuario_id
    where t.resumo = ${digest(secret)} and t.revogado_em is null and coalesce(t.expira_em > ${tx.agora}, true)
      and coalesce(u.ativo, true)`);
  if (!found) throw new Recusa('NAO_AUTENTICADO', 'O token não vale neste município, expirou ou foi revogado.');

  const ofRoles = distintos((found.papeis ?? []).flat());
  const { escopo, usuarioId, nome } = found;
  const narrowed = escopo && !escopo.includes(EVERY_PERMISSION);
  const permissoes = narrowed
    ? escopo.filter((one) => ofRoles.includes(EVERY_PERMISSION) || ofRoles.includes(one))
    : ofRoles;
  const tipo = found.tipo ? ACTOR_KINDS[found.tipo] : 'TOKEN';
  const id = usuarioId ?? found.id;
  const representacoes = tipo === 'CIDADAO' ? await representationsOf(tx, id) : undefined;
  return { tipo, id, nome, permissoes, tokenId: found.id, representacoes };
}

export async function authenticate(
  place: Pick<Session, 'app' | 'tenant'>,
  secret: string | undefined,
): Promise<Session> {
  const visitor = { app: place.app, tenant: place.tenant, actor: ANONYMOUS };
  if (secret === undefined) return visitor;
  const session = { ...visitor, actor: await read(visitor, (tx) => actorOf(tx, secret)) };
  await noteTokenUse(session);
  return session;
}
