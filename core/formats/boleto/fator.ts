import { diasEntre, entradaInvalida, somarDias, type Data } from '../../kernel/index.js';

/** The first day with factor 1000. After 9999 the count starts again at 1000, as it did on 22 February 2025. */
const INICIO: Data = '2000-07-03';
const MENOR = 1000;
const CICLO = 9000;

/** Banks take dates from 3,000 days back to 5,500 ahead; the 500 factors left over go to the nearer side. */
const DIAS_PARA_TRAS = 3250;

export function fatorDeVencimento(vencimento: Data): number {
  if (vencimento < INICIO) throw entradaInvalida('vencimento', 'Um boleto não pode vencer antes de 03/07/2000.');
  return MENOR + (diasEntre(INICIO, vencimento) % CICLO);
}

/** A factor names one date every 9,000 days: this is the one that a bank would read on the day `hoje`. */
export function vencimentoDoFator(fator: number, hoje: Data): Data {
  const ciclos = Math.ceil((diasEntre(INICIO, hoje) - DIAS_PARA_TRAS - (fator - MENOR)) / CICLO);
  return somarDias(INICIO, Math.max(ciclos, 0) * CICLO + fator - MENOR);
}
