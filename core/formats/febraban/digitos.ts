const ZERO = '0'.charCodeAt(0);

/** Weights 2, 1, 2… from the right, adding the digits of each product. */
export function modulo10(numero: string): number {
  let soma = 0;
  for (let posicao = numero.length - 1, peso = 2; posicao >= 0; posicao--, peso = 3 - peso) {
    const produto = (numero.charCodeAt(posicao) - ZERO) * peso;
    soma += produto > 9 ? produto - 9 : produto;
  }
  return (10 - (soma % 10)) % 10;
}

/** What is left over 11 of the digits weighed 2, 3… from the right. Each use has its own digit for 0 and 1. */
export function restoDoModulo11(numero: string, maiorPeso = 9): number {
  let soma = 0;
  for (let posicao = numero.length - 1, peso = 2; posicao >= 0; posicao--, peso = peso === maiorPeso ? 2 : peso + 1)
    soma += (numero.charCodeAt(posicao) - ZERO) * peso;
  return soma % 11;
}

/** Remainders 0 and 1 give 0, as in arrecadação; a boleto's general digit differs. */
export function modulo11(numero: string): number {
  const resto = restoDoModulo11(numero);
  return resto < 2 ? 0 : 11 - resto;
}
