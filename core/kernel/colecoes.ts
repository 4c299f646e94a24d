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

export function distintos<T>(itens: Iterable<T>): T[] {
  return [...new Set(itens)];
}

/** Orders by code unit, as PostgreSQL orders ids, dates and `COLLATE "C"` text. */
export function comparar(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
