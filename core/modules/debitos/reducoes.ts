// A share of a debt that is forgiven if it is settled soon, and together with certain others.
import { Decimal, distintos, type Centavos, type Data } from '../../kernel/index.js';
import { Hook, type Tx } from '../../platform/index.js';
import { porCentoDe } from './atualizar.js';
import type { Debito } from './debito.js';
import { distribuir, totalDe, type Linha } from './linhas.js';

export interface Reducao {
  readonly percentual: string;
  /** Its last day, if that is known. */
  readonly ate: Data | null;
  /** A sentence for the guia or the agreement that gives it. */
  readonly aviso: string;
}

export type FormaDeQuitar = 'pagamento' | 'parcelamento';

/** Asks the module of each origin to put in `reducoes`, by debt, what these earn today if settled together. */
export const quaisTemReducao = new Hook<
  { readonly debitos: readonly Debito[]; readonly forma: FormaDeQuitar; readonly reducoes: Map<string, Reducao> },
  Tx
>();

export async function reducoesDe(tx: Tx, debitos: readonly Debito[], forma: FormaDeQuitar) {
  const reducoes = new Map<string, Reducao>();
  await quaisTemReducao.run(tx, { debitos, forma, reducoes });
  return reducoes;
}

export const avisosDasReducoes = (reducoes: Iterable<Reducao | undefined>): string[] =>
  distintos([...reducoes].flatMap((reducao) => reducao?.aviso ?? []));

/** It falls on the principal, and on the correção and juros that grew from it. */
export const ehRedutivel = ({ componente }: Linha): boolean => ['principal', 'correcao', 'juros'].includes(componente);

/** A centavo is always left, since only a payment earns it. */
export function reducaoDe(valor: Centavos, { percentual }: Pick<Reducao, 'percentual'>): Centavos {
  const reducao = porCentoDe(valor, Decimal.de(percentual));
  return reducao > 0n && reducao >= valor ? valor - 1n : reducao;
}

/** A debt's lines on a guia, with its reduction as their discount. */
export function comAReducao(linhas: readonly Linha[], reducao: Reducao | undefined): Linha[] {
  const desconto = reducao ? reducaoDe(totalDe(linhas.filter(ehRedutivel)), reducao) : 0n;
  const principais = linhas.filter(({ componente }) => componente === 'principal');
  return [...linhas, ...distribuir(-desconto, principais, 'desconto')];
}
