import { distintos, lerCpfCnpj, normalizar, semMascara } from '../../kernel/index.js';
import { containing, sql, type Sql } from '../../platform/index.js';

export const palavrasDe = (texto: string): string[] => distintos(normalizar(texto).split(/[ ,]+/)).filter(Boolean);

/** The column, which holds normalised text, has every word typed, in any order. */
const temAsPalavras = (coluna: Sql, texto: string): Sql =>
  sql`${coluna} like all(${palavrasDe(texto).map(containing)}::text[])`;

/**
 * The `id` and `busca` of a table's rows that have every word, in order. Row-level security keeps a trigram index from
 * being used, so this walks the narrow index on (tenant, busca, id). `offset 0` keeps the planner from reading the table.
 */
export const comAsPalavras = (tabela: Sql, texto: string): Sql => sql`
  select id, busca from (select id, busca from ${tabela} order by busca, id offset 0) indice
  where ${temAsPalavras(sql`busca`, texto)}`;

/** A condition on a contribuinte's `cpf_cnpj`. The range is what lets its index serve. */
export function documentoComecaCom(texto: string): Sql {
  const inicio = semMascara(texto);
  if (!/^[\dA-Z]*\d[\dA-Z]*$/.test(inicio)) return sql`false`;
  return sql`cpf_cnpj between ${inicio} and ${inicio.padEnd(14, 'Z')} and starts_with(cpf_cnpj, ${inicio})`;
}

/** A condition on `contribuinte t`. Digits may be in a name as well as begin a document. */
export function porNomeOuDocumento(texto: string): Sql {
  const documento = lerCpfCnpj(texto);
  if (documento) return sql`t.cpf_cnpj = ${documento}`;
  return sql`t.id = any(array(
    select id from (${comAsPalavras(sql`contribuinte`, texto)}) pelo_nome
    union all select id from contribuinte where ${documentoComecaCom(texto)}))`;
}

/** Of a numbered record `t`: its number, as in `12/2027`, or its contribuinte's name or document. */
export function porNumeroOuPessoa(texto: string): Sql {
  const [, numero, ano] = /^(\d{1,9})\/(\d{4})$/.exec(texto.trim()) ?? [];
  if (numero) return sql`t.ano = ${ano} and t.numero = ${numero}`;
  return sql`t.contribuinte_id = any(array(
    select id from contribuinte where principal_id = any(array(select t.principal_id from contribuinte t where ${porNomeOuDocumento(texto)}))))`;
}
