import { sql, type Sql, type Tx } from '../../platform/index.js';
import type { Ajuste } from './ajuste.js';

/**
 * Selects the `id` of an act's author and, if that is a token, of whoever made it, and so on back to a person.
 * Whoever has the command line has no id, so the tokens made there are each their own author.
 */
export const quemRespondePor = (autorId: Sql): Sql => sql`
  with recursive autor (id) as (
    select ${autorId}
    union
    select criacao.autor_id from autor
    join alteracao c on c.assunto_id = autor.id and c.assunto = 'token' and c.antes is null
    join ato criacao on criacao.id = c.ato_id
  ) select id from autor where id is not null`;

export const autorDoAto = (atoId: Sql | string): Sql => sql`(select autor_id from ato where id = ${atoId})`;

/** The condition that one person is behind two authors. */
export const mesmaPessoa = (um: Sql, outro: Sql): Sql =>
  sql`exists ((${quemRespondePor(um)}) intersect (${quemRespondePor(outro)}))`;

/** The condition that whoever is acting asked for the ajuste made in this act, in person or through a token. */
export const pedidoPorQuemAge = ({ actor }: Pick<Tx, 'actor'>, atoId: Sql | string): Sql =>
  actor.id
    ? mesmaPessoa(sql`${actor.id}::uuid`, autorDoAto(atoId))
    : sql`(select autor_tipo = ${actor.tipo} from ato where id = ${atoId})`;

export async function foiQuemPediu(tx: Tx, { atoId }: Ajuste): Promise<boolean> {
  return (await tx.one<{ foi: boolean }>(sql`select ${pedidoPorQuemAge(tx, atoId)} as foi`)).foi;
}
