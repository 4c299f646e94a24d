export function agrupar<T, K>(itens: Iterable<T>, chaveDe: (item: T) => K): Map<K, T[]> {
  const grupos = new Map<K, T[]>();
  for (const item of itens) {
    const chave = chaveDe(item);
    const grupo = grupos.get(chave);
    if (grupo) grupo.push(item);
    else grupos.set(chave, [item]);
  }
  return grupos;
}

export function indexar<T, K>(itens: Iterable<T>, chaveDe: (item: T) => K): Map<K, T> {
  const indice = new Map<K, T>();
  for (const item of itens) indice.set(chaveDe(item), item);
  return indice;
}

export const idsDe = (itens: readonly { readonly id: string }[]): string[] => itens.map(({ id }) => id);

export function distintos<T>(itens: Iterable<T>): T[] {
  return [...new Set(itens)];
}

/** Orders by code unit, as PostgreSQL orders ids, dates and `COLLATE "C"` text. */
export function comparar(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

const ORDEM_NATURAL = new Intl.Collator('pt-BR', { numeric: true });

/** Orders as people do: accents aside, and zona 9 before zona 10. */
export const compararParaPessoas = (a: string, b: string): number => ORDEM_NATURAL.compare(a, b);

/** Lists of up to `tamanho` items, after passing over the first `pular`. */
export async function* emLotes<T>(
  itens: AsyncIterable<T> | Iterable<T>,
  tamanho: number,
  pular = 0,
): AsyncGenerator<T[]> {
  const lote: T[] = [];
  let posicao = 0;
  for await (const item of itens) if (posicao++ >= pular && lote.push(item) === tamanho) yield lote.splice(0);
  if (lote.length > 0) yield lote;
}

/** A running summary with each of these counts and amounts added to it. */
export function somarContagens<Resumo extends object>(resumo: Resumo, parcelas: Partial<Resumo>): Resumo {
  const soma = { ...resumo } as Record<string, number | bigint>;
  for (const [nome, parcela] of Object.entries(parcelas) as [string, number | bigint][]) {
    soma[nome] = typeof parcela === 'bigint' ? (soma[nome] as bigint) + parcela : (soma[nome] as number) + parcela;
  }
  return soma as Resumo;
}
