import { randomBytes } from 'node:crypto';
import { Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { publicAddress } from '../tenancy/tenant.js';
import type { Area } from './area.js';
import { digest } from './tokens.js';

/** What a citizen typed to open an account. */
export interface Cadastro {
  nome: string;
  cpf: string;
  celular: string | null;
}

/** A mailed link, which either opens an account or gives one a new password. */
export interface Link {
  resumo: string;
  email: string;
  usuarioId: string | null;
  cadastro: Cadastro | null;
}

export const pageAddress = (tx: Tx, area: Area, page: string): string =>
  `${publicAddress(tx)}/${area === 'admin' ? 'admin/' : ''}${page}`;

/** The secret goes after the `#`, which browsers send to no server and so to no log. */
export async function createLink(
  act: Act,
  address: string,
  hours: number,
  link: Pick<Link, 'email'> & ({ usuarioId: string } | { cadastro: Cadastro }),
): Promise<string> {
  const secret = randomBytes(32).toString('base64url');
  const expiraEm = new Date(act.agora.getTime() + hours * 3_600_000);
  await insertRows(act, 'link_de_acesso', [{ ...link, resumo: digest(secret), expiraEm }]);
  return `${address}#${secret}`;
}

/** A link to a password holds only while its account is active and has the e-mail that it was sent to. */
export function findLink(tx: Tx, secret: string): Promise<Link | undefined> {
  return tx.first(sql`
    select l.* from link_de_acesso l left join usuario u on u.id = l.usuario_id
    where l.resumo = ${digest(secret)} and l.expira_em > ${tx.agora} and (u.id is null or (u.ativo and u.email = l.email))`);
}

export const staleLink = (): Recusa =>
  new Recusa('NAO_ENCONTRADO', 'Este link expirou ou já foi usado. Peça um novo.', 'link');

/** Spends a link and every other sent for the same end. Of two acts that race for them, one fails. */
export async function spendLink(act: Act, { resumo, email, usuarioId }: Link): Promise<void> {
  const spent = await act.query<Link>(sql`
    delete from link_de_acesso where email = ${email} and usuario_id is not distinct from ${usuarioId} returning resumo`);
  if (!spent.some((link) => link.resumo === resumo)) throw staleLink();
}

export async function voidLinks(act: Act, usuarioId: string): Promise<void> {
  await act.query(sql`delete from link_de_acesso where usuario_id = ${usuarioId}`);
}

/** A registration's link holds a name, a CPF and a mobile. */
export async function purgeLinks(tx: Tx): Promise<void> {
  await tx.query(sql`delete from link_de_acesso where expira_em <= ${tx.agora}`);
}
