import type { Centavos } from '../../kernel/index.js';

/** What a file holds. A format adds its own values, which `--json` prints. */
export interface InspecaoDeArquivo {
  readonly tipo: string;
  readonly pagamentos: number;
  /** Of the payments, before fees. */
  readonly total: Centavos;
  /** In pt-BR, for a person. */
  readonly explicacao: string;
}

export interface FormatoDeArquivo {
  /** By how the file starts, so that a damaged one is still refused in its own format's words. */
  reconhece(bytes: Buffer): boolean;
  inspecionar(bytes: Buffer): InspecaoDeArquivo;
}

/** A title and its labelled values. Those that are `null` are left out. */
export function ficha(titulo: string, itens: Record<string, string | number | null>): string {
  const linhas = Object.entries(itens).flatMap(([rotulo, valor]) =>
    // The text came from outside and goes to a terminal.
    valor === null ? [] : `  ${`${rotulo}:`.padEnd(18)}${String(valor).replace(/\p{Cc}/gu, ' ')}`,
  );
  return [titulo, ...linhas].join('\n');
}
