import { insertRows } from '../database/bulk.js';
import { sql, type Sql } from '../database/sql.js';
import { read, type Session, type Tx } from '../database/transaction.js';

const READ_AT_ONCE = 2000;

export interface ScratchItem<Item> {
  chave: string;
  dados: Item;
}

/** A sorted list that a Tarefa keeps in the database until it ends, so that it neither fills memory nor dies in a crash. */
export class Scratch<Item> {
  constructor(
    private readonly tarefaId: string,
    private readonly lista: string,
  ) {}

  add(tx: Tx, items: readonly ScratchItem<Item>[]): Promise<void> {
    const { tarefaId, lista } = this;
    return insertRows(
      tx,
      'rascunho',
      items.map(({ chave, dados }) => ({ tarefaId, lista, chave, dados })),
    );
  }

  find(tx: Tx, chaves: readonly string[]): Promise<ScratchItem<Item>[]> {
    return tx.query(sql`
      select item.* from unnest(${chaves}::text[]) pedida, lateral (${this.items()} and chave = pedida limit 1) item`);
  }

  page(tx: Tx, after: string, size: number): Promise<ScratchItem<Item>[]> {
    return tx.query(sql`${this.items()} and chave > ${after} order by chave limit ${size}`);
  }

  /** Every item, in order, with `size` of them in memory at a time. */
  async *all(session: Session, size = READ_AT_ONCE): AsyncGenerator<Item> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const from: string = after;
      const page = await read(session, (tx) => this.page(tx, from, size));
      for (const item of page) yield item.dados;
      after = page[size - 1]?.chave;
    }
  }

  private items(): Sql {
    return sql`select chave, dados from rascunho where tarefa_id = ${this.tarefaId} and lista = ${this.lista}`;
  }
}
