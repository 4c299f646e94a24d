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

/** Weights 2 to 9 from the right. In arrecadação, remainders 0 and 1 give 0; a bank boleto's rule differs. */
export function modulo11(numero: string): number {
  let soma = 0;
  for (let posicao = numero.length - 1, peso = 2; posicao >= 0; posicao--, peso = peso === 9 ? 2 : peso + 1)
    soma += (numero.charCodeAt(posicao) - ZERO) * peso;
  return soma % 11 < 2 ? 0 : 11 - (soma % 11);
}
