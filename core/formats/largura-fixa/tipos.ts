import { lerData, semAcentos, type Centavos, type Data } from '../../kernel/index.js';

/** How one kind of value is spelled in a fixed-width field. */
export interface Tipo<T> {
  /** Completes the sentence "o campo deveria trazer…". */
  readonly esperado: string;
  /** Gives `undefined` for text that is not of this kind. */
  ler(trecho: string): T | undefined;
  escrever(valor: T, tamanho: number): string;
}

const DIGITOS = /^\d+$/;

export const texto: Tipo<string> = {
  esperado: 'um texto',
  ler: (trecho) => trecho.trim(),
  escrever: (valor, tamanho) =>
    semAcentos(valor)
      .replace(/[^ -~]/g, ' ')
      .padEnd(tamanho),
};

/** Digits whose leading zeros matter, such as a bank's code. */
export const digitos: Tipo<string> = {
  esperado: 'só algarismos',
  ler: (trecho) => (DIGITOS.test(trecho) ? trecho : undefined),
  escrever: (valor, tamanho) => valor.padStart(tamanho, '0'),
};

export const inteiro: Tipo<number> = {
  esperado: 'só algarismos',
  ler: (trecho) => (DIGITOS.test(trecho) ? Number(trecho) : undefined),
  escrever: (valor, tamanho) => String(valor).padStart(tamanho, '0'),
};

export const centavos: Tipo<Centavos> = {
  esperado: 'um valor em centavos, só com algarismos',
  ler: (trecho) => (DIGITOS.test(trecho) ? BigInt(trecho) : undefined),
  escrever: (valor, tamanho) => String(valor).padStart(tamanho, '0'),
};

/** A file repeats a few dates thousands of times. Only valid ones are kept, which bounds the map. */
const datasLidas = new Map<string, Data>();

export const dataAaaammdd: Tipo<Data> = {
  esperado: 'uma data no formato AAAAMMDD',
  ler(trecho) {
    const conhecida = datasLidas.get(trecho);
    if (conhecida) return conhecida;
    const data = lerData(`${trecho.slice(0, 4)}-${trecho.slice(4, 6)}-${trecho.slice(6)}`);
    if (data) datasLidas.set(trecho, data);
    return data;
  },
  escrever: (valor) => valor.replaceAll('-', ''),
};

/** In six positions, DDMMAA. */
export const dataDdmmaaaa: Tipo<Data> = {
  esperado: 'uma data, com dia, mês e ano',
  ler: (trecho) =>
    dataAaaammdd.ler(`${trecho.length === 6 ? '20' : ''}${trecho.slice(4)}${trecho.slice(2, 4)}${trecho.slice(0, 2)}`),
  escrever: (valor, tamanho) => valor.slice(8) + valor.slice(5, 7) + valor.slice(8 - tamanho, 4),
};

/** Written as digits, and read as whatever the other side echoes. */
export const numero: Tipo<string> = {
  ...digitos,
  ler: (trecho) => trecho.trim(),
  escrever: (valor, tamanho) => valor.replace(/^0+/, '').padStart(tamanho, '0'),
};

/** A field that banks leave blank or fill with zeros when they have nothing to say. */
export function opcional<T>(tipo: Tipo<T>): Tipo<T | null> {
  return {
    esperado: tipo.esperado,
    ler: (trecho) => (/^[0 ]*$/.test(trecho) ? null : tipo.ler(trecho)),
    escrever: (valor, tamanho) => (valor === null ? '0'.repeat(tamanho) : tipo.escrever(valor, tamanho)),
  };
}
