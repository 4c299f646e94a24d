import { sql, type Sql } from '../../platform/index.js';

/** The inscription in force of a debt, as a subquery of at most one row. */
export const inscricaoVigente = (debitoId: Sql): Sql => sql`(
  select i.id, i.contribuinte_id, i.numero, i.livro_id, i.inscrita_em
  from debito_inscrito x join inscricao_em_divida i on i.id = x.inscricao_id
  where x.debito_id = ${debitoId} and i.estornada_em is null limit 1)`;

/**
 * Whom collection of the debt `t` is addressed to, among those who answer for it today: the one `preferido`, or the one
 * it was inscribed against, or else the latest to acquire it. Null when nobody is known.
 */
export const devedorDoDebito = (preferido: string | null = null): Sql => sql`(
  select c.principal_id from responsavel r join contribuinte c on c.id = r.contribuinte_id
  where r.lancamento_id = t.lancamento_id and r.encerrada_em is null
  order by c.principal_id is not distinct from ${preferido}::uuid desc,
    r.contribuinte_id is not distinct from (select contribuinte_id from ${inscricaoVigente(sql`t.id`)} i) desc,
    r.inicio desc, r.id
  limit 1)`;
