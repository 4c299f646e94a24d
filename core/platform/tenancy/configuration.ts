import { changed, recordChanges } from '../audit/changes.js';
import type { Act } from '../audit/act.js';
import { takeTurn } from '../database/counter.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';

/** A group of a town's choices that are not law, and so have no dates. A member that was never saved has its default. */
export class Configuration<Value extends object> {
  constructor(
    private readonly chave: string,
    private readonly defaults: Value,
  ) {}

  async read(tx: Tx): Promise<Value> {
    const stored = await tx.first<{ valor: Partial<Value> }>(
      sql`select valor from configuracao where chave = ${this.chave}`,
    );
    return { ...this.defaults, ...stored?.valor };
  }

  /** Takes values that were already checked. What changes goes into the audit trail, so a secret does not belong here. */
  async save(act: Act, changes: Partial<Value>): Promise<Value> {
    await takeTurn(act, `configuracao:${this.chave}`);
    const before = await this.read(act);
    const valor = { ...before, ...changes };
    await act.query(sql`
      insert into configuracao (chave, valor) values (${this.chave}, ${JSON.stringify(valor)})
      on conflict (tenant_id, chave) do update set valor = excluded.valor`);
    const change = changed('configuracao', act.tenant.id, before, valor);
    await recordChanges(act, change ? [change] : []);
    return valor;
  }
}
