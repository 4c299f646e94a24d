import { randomInt } from 'node:crypto';

/** Crockford's base 32, which has no I, L, O or U to misread. */
const ALFABETO = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const TAMANHO = 16;

const emGrupos = (simbolos: string) => simbolos.replace(/.{4}(?=.)/g, '$&-');

/** `7Q2M-X9AD-04KE-TB6W`: 80 random bits, so knowing one code tells nothing of another. */
export function novoCodigo(): string {
  return emGrupos(Array.from({ length: TAMANHO }, () => ALFABETO[randomInt(ALFABETO.length)]).join(''));
}

export const pareceCodigoDeCertidao = (texto: string): boolean => /^([A-Z\d]{4}-){3}[A-Z\d]{4}$/.test(lerCodigo(texto));

/** A code as people type it: in any case and spacing, and with O for 0 or I for 1. */
export function lerCodigo(texto: string): string {
  return emGrupos(
    texto
      .toUpperCase()
      .replace(/[^A-Z\d]/g, '')
      .replaceAll('O', '0')
      .replace(/[IL]/g, '1')
      .slice(0, 2 * TAMANHO),
  );
}
