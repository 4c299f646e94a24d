/** How far one of the repository's sequences has been read. */
export interface Posicao {
  /** Everything up to here is stored. */
  readonly nsu: bigint;
  readonly maiorVisto: bigint;
}

const maior = (numeros: readonly bigint[]) => numeros.reduce((um, outro) => (outro > um ? outro : um));

/**
 * Where a page with these NSUs leaves the cursor. A number that is missing may only be late, so the cursor stops short of it
 * once, and passes it when a second answer lacks it too.
 */
export function avancar(posicao: Posicao, nsus: readonly bigint[]): Posicao {
  let nsu = maior([posicao.nsu, ...nsus.filter((um) => um <= posicao.maiorVisto)]);
  while (nsus.includes(nsu + 1n)) nsu++;
  return { nsu, maiorVisto: maior([posicao.maiorVisto, ...nsus]) };
}
