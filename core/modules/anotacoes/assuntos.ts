import { encontrado } from '../../kernel/index.js';
import { can, Registry, sql, type Sql, type Tx } from '../../platform/index.js';

/** A kind of record that takes notes. */
export interface TipoDeAssunto {
  readonly tabela: string;
  /** What it takes to see such a record, and so its notes. */
  readonly permissao: string;
  /** A query for every id under which the record with this id is known. It gives none for any other kind's id. */
  ids(id: Sql | string): Sql;
}

export const tiposDeAssunto = new Registry<TipoDeAssunto>();

export const CONTRIBUINTE: TipoDeAssunto = {
  tabela: 'contribuinte',
  permissao: 'contribuintes.ler',
  ids: (id) =>
    sql`select id from contribuinte where principal_id = (select principal_id from contribuinte where id = ${id})`,
};

export const IMOVEL: TipoDeAssunto = {
  tabela: 'imovel',
  permissao: 'imoveis.ler',
  ids: (id) => sql`select id from imovel where id = ${id}`,
};

const tiposVisiveis = (tx: Tx) => tiposDeAssunto.of(tx.app).filter(({ permissao }) => can(tx.actor, permissao));

export const veOAssunto = (tx: Tx, assunto: string): boolean =>
  tiposVisiveis(tx).some(({ tabela }) => tabela === assunto);

/** The kind of the record with this id. One that the actor may not see is one that is not there. */
export async function tipoDoAssunto(tx: Tx, id: string): Promise<TipoDeAssunto> {
  const tipos = tiposVisiveis(tx);
  const achados = await Promise.all(tipos.map((tipo) => tx.first(tipo.ids(id))));
  return encontrado(tipos[achados.findIndex(Boolean)], 'o cadastro', 'assuntoId');
}
