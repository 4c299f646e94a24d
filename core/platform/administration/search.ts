import { normalizar } from '../../kernel/index.js';
import { containing, sql, type Sql } from '../database/sql.js';

/** Every word is in the text, with or without accents. It reads each row, which suits users and accounts, not registers. */
export const hasWords = (text: Sql, typed: string): Sql =>
  sql`lower(regexp_replace(normalize(${text}, nfkd), '[\\u0300-\\u036f]', '', 'g'))
      like all(${normalizar(typed).split(' ').map(containing)}::text[])`;
