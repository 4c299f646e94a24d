export function semAcentos(texto: string): string {
  return texto.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** The form in which names are compared and searched: no accents, lower case, single spaces. */
export function normalizar(texto: string): string {
  return semAcentos(texto).toLowerCase().replace(/\s+/g, ' ').trim();
}
