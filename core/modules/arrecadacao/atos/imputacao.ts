import { comparar, type Centavos } from '../../../kernel/index.js';
import type { Debito } from '../../debitos/index.js';

export interface DebitoAImputar extends Pick<Debito, 'id' | 'vencimento'> {
  /** Owed as the contribuinte, and not as somebody who answers for another. */
  readonly proprio: boolean;
  /** Those of its receitas. */
  readonly especies: readonly string[];
  readonly saldo: Centavos;
}

const ESPECIES = ['contribuicao', 'taxa', 'imposto'];

/** A debt is paid as one, so a carnê of IPTU with its taxas stands with the impostos. What is no tributo comes last. */
function lugarDaEspecie({ especies }: DebitoAImputar): number {
  const lugar = ESPECIES.findLastIndex((especie) => especies.includes(especie));
  return lugar < 0 ? ESPECIES.length : lugar;
}

/** Own debts first; then contribuições, taxas and impostos; then the first to prescribe, by due date; then the largest. */
export const naOrdemDoArt163 = (debitos: readonly DebitoAImputar[]): DebitoAImputar[] =>
  debitos.toSorted(
    (a, b) =>
      Number(b.proprio) - Number(a.proprio) ||
      lugarDaEspecie(a) - lugarDaEspecie(b) ||
      comparar(a.vencimento, b.vencimento) ||
      Number(b.saldo - a.saldo) ||
      comparar(a.id, b.id),
  );
