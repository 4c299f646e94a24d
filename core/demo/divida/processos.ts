/** A CNJ number with right check digits, in a forum (9999) that stands for none. */
export function processoDeExemplo(sequencial: number, ano: number): string {
  const [numero, resto] = [String(sequencial).padStart(7, '0'), `${ano}.8.14.9999`];
  const digitos = 98n - (BigInt(`${numero}${resto.replaceAll('.', '')}00`) % 97n);
  return `${numero}-${String(digitos).padStart(2, '0')}.${resto}`;
}
