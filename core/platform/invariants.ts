import { sql, type Sql } from './database/sql.js';
import type { Tx } from './database/transaction.js';

/** Something that is always true of a town's data. */
export interface Invariant {
  readonly codigo: string;
  /** The rule, in pt-BR. */
  readonly regra: string;
  /** Selects the `id` of each record that breaks it. */
  readonly violations: Sql;
}

export interface Violation {
  municipio: string | null;
  codigo: string;
  regra: string;
  registro: string;
}

const MAX_VIOLATIONS_PER_RULE = 100;

/** Checks every module's invariants on one snapshot, so it can run while the town works. */
export async function verifyTenant(tx: Tx): Promise<Violation[]> {
  const found: Violation[] = [];
  for (const { codigo, regra, violations } of tx.app.all('invariants')) {
    // Materialised, or the limit would tempt the planner into a plan that is quick only when violations are common.
    const rows = await tx.query<{ registro: string }>(sql`
      with violacao as materialized (${violations})
      select id::text as registro from violacao limit ${MAX_VIOLATIONS_PER_RULE}`);
    found.push(...rows.map(({ registro }) => ({ municipio: tx.tenant.slug, codigo, regra, registro })));
  }
  return found;
}

/** The invariant of a sequence taken with `takeNumbers`: `numbers` selects `sequencia` and `numero`. */
export function gapless(codigo: string, regra: string, numbers: Sql): Invariant {
  return {
    codigo,
    regra,
    violations: sql`
      select n.sequencia as id from (${numbers}) n left join contador c on c.nome = n.sequencia
      group by n.sequencia, c.valor
      having c.valor is distinct from max(n.numero) or min(n.numero) <> 1 or count(*) <> max(n.numero)`,
  };
}
