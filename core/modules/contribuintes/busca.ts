import { distintos, lerCpfCnpj, normalizar, semMascara } from '../../kernel/index.js';
import { containing, sql, type Sql } from '../../platform/index.js';

/** The column, which holds normalised text, has every word typed, in any order. */
export function temAsPalavras(coluna: Sql, texto: string): Sql {
  const palavras = distintos(normalizar(texto).split(/[ ,]+/));
  return sql`${coluna} like all(${palavras.map(containing)}::text[])`;
}

/** A condition on `contribuinte t`. Digits may be in a name as well as begin a document. */
export function porNomeOuDocumento(texto: string): Sql {
  const documento = lerCpfCnpj(texto);
  if (documento) return sql`t.cpf_cnpj = ${documento}`;
  const peloNome = temAsPalavras(sql`t.busca`, texto);
  const inicio = semMascara(texto);
  return /\d/.test(inicio) ? sql`${peloNome} or starts_with(t.cpf_cnpj, ${inicio})` : peloNome;
}
