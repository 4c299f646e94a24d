// From an amount to dated instalments. Pure.
import {
  Decimal,
  dividirInteiros,
  garantido,
  parcelar,
  ratear,
  somar,
  somarMeses,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { rendimento } from '../../legislacao/index.js';
import type { Termos } from './termos.js';

export interface PrestacaoPrevista {
  /** 0 is the down payment. */
  readonly numero: number;
  /** Months of interest. They count from the first payment, which bears none. */
  readonly meses: number;
  readonly vencimento: Data;
  /** Its share of the debts. */
  readonly amortizacao: Centavos;
  readonly juros: Centavos;
}

export const valorDe = ({ amortizacao, juros }: PrestacaoPrevista): Centavos => amortizacao + juros;

export interface Escolha {
  readonly entrada: Centavos;
  /** Besides the down payment. */
  readonly prestacoes: number;
  /** That of the down payment, if there is one. */
  readonly primeiroVencimento: Data;
}

type Juros = Pick<Termos, 'jurosAoMes' | 'capitalizados'>;

/** Enough places that no instalment's centavo depends on them. */
const ESCALA = 10n ** 24n;

/**
 * Equal instalments whose present values add up to the debt: the Price table, or its like under simple interest. Each
 * amortises its own present value, so one that is paid early sheds exactly the interest that has not run.
 */
function valoresDas(divida: Centavos, meses: readonly number[], { jurosAoMes, capitalizados }: Juros) {
  if (Decimal.de(jurosAoMes).ehZero())
    return parcelar(divida, meses.length).map((amortizacao) => ({ amortizacao, juros: 0n }));
  const pesos = meses.map((quantos) =>
    Decimal.deCentavos(ESCALA)
      .divididoPor(rendimento(jurosAoMes, quantos, capitalizados).mais(1), 2)
      .emCentavos(),
  );
  const valor = dividirInteiros(
    divida * ESCALA,
    somar(pesos, (peso) => peso),
  );
  const amortizacoes = meses[0] === 0 ? [valor, ...ratear(divida - valor, pesos.slice(1))] : ratear(divida, pesos);
  return amortizacoes.map((amortizacao) => ({ amortizacao, juros: valor > amortizacao ? valor - amortizacao : 0n }));
}

export function cronogramaDe(divida: Centavos, escolha: Escolha, juros: Juros): PrestacaoPrevista[] {
  const { entrada, prestacoes, primeiroVencimento } = escolha;
  const meses = Array.from({ length: prestacoes }, (_, indice) => (entrada > 0n ? indice + 1 : indice));
  const valores = valoresDas(divida - entrada, meses, juros);
  return [
    ...(entrada > 0n ? [{ numero: 0, meses: 0, vencimento: primeiroVencimento, amortizacao: entrada, juros: 0n }] : []),
    ...meses.map((seus, indice) => ({
      numero: indice + 1,
      meses: seus,
      vencimento: somarMeses(primeiroVencimento, seus),
      ...garantido(valores[indice]),
    })),
  ];
}
