import { comparar, normalizar } from '../../../kernel/index.js';
import { sql, type Sql, type Tx } from '../../../platform/index.js';
import { comAsPalavras, palavrasDe } from '../../contribuintes/index.js';

/** How many matches of each sort are weighed against each other. A vaguer search is told that there are more. */
const CANDIDATOS = 200;

interface Candidato {
  readonly id: string;
  readonly busca: string;
  /** `null` if it was found by its words. */
  readonly codigoInteiro: boolean | null;
}

/** A register's identifying code: the column, what was typed of it, and the condition that it begins so. */
interface Codigo {
  readonly coluna: Sql;
  readonly digitado: string;
  readonly comeca: Sql;
}

export const comecaCom = (coluna: Sql, inicio: string): Sql =>
  sql`${coluna} >= ${inicio} and ${coluna} < ${`${inicio}\u{10ffff}`}`;

/** The rows whose code begins with the text, whose `busca` begins with it, or that have its words. Each by an index. */
export const consultaDeCandidatos = (tabela: Sql, texto: string, { coluna, digitado, comeca }: Codigo): Sql => sql`
  (select id, busca, ${coluna} = ${digitado} as codigo_inteiro from ${tabela}
   where ${comeca} order by ${coluna} limit ${CANDIDATOS})
  union all
  (select id, busca, null from ${tabela}
   where ${comecaCom(sql`busca`, normalizar(texto))} order by busca, id limit ${CANDIDATOS})
  union all
  (select id, busca, null from (${comAsPalavras(tabela, texto)}) achados limit ${CANDIDATOS})`;

/** Lower is better: "Ana" finds Ana Lima before Luana, and "Rua Sete 10" finds number 10 before number 1025. */
function distancia({ busca, codigoInteiro }: Candidato, texto: string): number {
  if (codigoInteiro !== null) return codigoInteiro ? 0 : 3;
  const [digitadas, suas] = [palavrasDe(texto), palavrasDe(busca)];
  const noInicio = suas[0]?.startsWith(digitadas[0] ?? '') ? 0 : 0.5;
  if (digitadas.every((palavra) => suas.includes(palavra))) return suas.length === digitadas.length ? 1 : 2 + noInicio;
  return digitadas.every((palavra) => suas.some((sua) => sua.startsWith(palavra))) ? 4 + noInicio : 5;
}

/** The best first, each once. Only a whole code is an exact hit, as namesakes are common. */
export async function melhores(tx: Tx, consulta: Sql, texto: string): Promise<{ id: string; exato: boolean }[]> {
  const pesados = (await tx.query<Candidato>(consulta))
    .map((candidato) => ({ ...candidato, peso: distancia(candidato, texto) }))
    .sort((a, b) => a.peso - b.peso || comparar(a.busca, b.busca));
  return primeiroDeCada(pesados).map(({ id, peso }) => ({ id, exato: peso === 0 }));
}

export function primeiroDeCada<T extends { readonly id: string }>(itens: readonly T[]): T[] {
  const vistos = new Set<string>();
  return itens.filter(({ id }) => !vistos.has(id) && vistos.add(id));
}
