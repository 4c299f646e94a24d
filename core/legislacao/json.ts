export type Json = string | number | boolean | null | readonly Json[] | { readonly [chave: string]: Json };

export function ehObjeto(valor: unknown): valor is Record<string, unknown> {
  return typeof valor === 'object' && valor !== null && !Array.isArray(valor);
}

export const ehLista = (valor: unknown): valor is readonly unknown[] => Array.isArray(valor);

export const ehTexto = (valor: unknown): valor is string => typeof valor === 'string' && valor.trim() !== '';

/** The first key that is not a known one. A misspelt optional key would otherwise be ignored. */
export function chaveEstranha(objeto: object, conhecidas: readonly string[]): string | undefined {
  return Object.keys(objeto).find((chave) => !conhecidas.includes(chave));
}
