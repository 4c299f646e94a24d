import { entradaInvalida, lerCpfCnpj } from '../../kernel/index.js';

/** What is left of field 26 after the Pix domain. */
const TAMANHO_MAXIMO = 77;

const ALEATORIA = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/;
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(\.[a-z\d-]+)+$/;

/** Eleven bare digits could be a CPF too, so a phone must show its +55 or the brackets of its area code. */
function lerCelular(chave: string): string | undefined {
  const numero = /^[+(]/.test(chave) && /^(?:\+55)?([1-9]{2}9\d{8})$/.exec(chave.replace(/[\s().-]/g, ''))?.[1];
  return numero ? `+55${numero}` : undefined;
}

function normalizarChave(chave: string): string | undefined {
  if (ALEATORIA.test(chave)) return chave.replace(ALEATORIA, '$1-$2-$3-$4-$5');
  if (EMAIL.test(chave)) return chave.length <= TAMANHO_MAXIMO ? chave : undefined;
  return lerCelular(chave) ?? lerCpfCnpj(chave);
}

/** A CPF, CNPJ, e-mail, mobile number or random key, in the one spelling that goes into a BR Code. */
export function lerChavePix(texto: string): string {
  const chave = normalizarChave(texto.trim().toLowerCase());
  if (chave) return chave;
  throw entradaInvalida(
    'chavePix',
    `"${texto}" não é uma chave Pix. Use um CPF, um CNPJ, um e-mail, um celular com +55 ou uma chave aleatória.`,
  );
}
