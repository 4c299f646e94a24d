// JSON whose numbers never pass through a float, for banks that send money and documents as numbers.
import { z } from 'zod';
import { escreverDinheiro, type Centavos } from '../../../kernel/index.js';

const TEXTO_OU_NUMERO = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** Every number comes as the text in which it was written. `undefined` if it is not JSON. */
export function lerJsonExato(texto: string): unknown {
  try {
    // Checked as it came, which also spares the pattern a string that never ends.
    JSON.parse(texto);
    return JSON.parse(texto.replace(TEXTO_OU_NUMERO, (achado) => (achado.startsWith('"') ? achado : `"${achado}"`)));
  } catch {
    return undefined;
  }
}

/** Money that is written as a JSON number. */
export class Reais {
  constructor(readonly centavos: Centavos) {}
}

/** A `bigint` goes as an integer, and an `undefined` field is left out. */
export function escreverJsonExato(valor: unknown): string {
  if (valor instanceof Reais) return escreverDinheiro(valor.centavos);
  if (typeof valor === 'bigint') return String(valor);
  if (Array.isArray(valor)) return `[${valor.map(escreverJsonExato).join()}]`;
  if (valor === null || typeof valor !== 'object') return JSON.stringify(valor);
  const campos = Object.entries(valor).filter(([, conteudo]) => conteudo !== undefined);
  return `{${campos.map(([nome, conteudo]) => `${JSON.stringify(nome)}:${escreverJsonExato(conteudo)}`).join()}}`;
}

/** `997.58`, `100`, `3.100` or `1.0E7`. A fraction of a centavo is not money. */
export function centavosDe(texto: string): Centavos | undefined {
  const [, inteiros, casas = '', expoente = '0'] = /^(\d{1,13})(?:\.(\d{1,20}))?(?:e([+-]?\d))?$/i.exec(texto) ?? [];
  if (!inteiros) return undefined;
  const numerador = BigInt(inteiros + casas) * 10n ** BigInt(11 + Number(expoente));
  const denominador = 10n ** BigInt(9 + casas.length);
  return numerador % denominador === 0n ? numerador / denominador : undefined;
}

/** A field that is text with a meaning, which `ler` gives or denies. */
export const textoQueE = <T>(ler: (texto: string) => T | undefined) =>
  z.string().transform((texto, contexto) => {
    const lido = ler(texto);
    if (lido === undefined) contexto.addIssue('ilegível');
    return lido as T;
  });

export const quantia = textoQueE(centavosDe);
