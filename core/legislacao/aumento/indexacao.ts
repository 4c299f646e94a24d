import { type Data, Decimal, deslocarMes, type Mes, mesDe, mesesEntre } from '../../kernel/index.js';
import type { Serie } from '../indices/serie.js';
import type { Parametro } from '../parametros/parametro.js';
import type { Par } from './comparar-valores.js';

export interface Indexacao {
  readonly nomeDoIndice: string;
  readonly de: Mes;
  readonly ate: Mes;
  /** In points, to two places. */
  readonly acumulado: Decimal;
  /** No figure rose by more than that. */
  readonly cobreOAumento: boolean;
}

/** Only money loses to inflation: a base in reais, or the fiscal unit that bases are written in. */
export function ehIndexavel(parametro: Parametro): boolean {
  const emReais = 'unidade' in parametro && parametro.unidade.startsWith('R$');
  return emReais && (parametro.papel === 'base_do_iptu' || parametro.papel === 'unidade_fiscal');
}

/** A decree rounds to the centavo, and may round up. */
const FOLGA = '0.01';

/**
 * Holds a change to an index, over as many months as the old value lasted. A decree cannot know the months after it,
 * so they end with the last one known before its publication, and before the new value begins.
 */
export function conferirIndexacao(
  serie: Serie,
  diferencas: readonly Par[],
  datas: { anterior: Data; inicio: Data; publicadaEm: Data },
): Indexacao {
  const limite = deslocarMes(mesDe(datas.publicadaEm < datas.inicio ? datas.publicadaEm : datas.inicio), -1);
  const ate = serie.ultimoMes < limite ? serie.ultimoMes : limite;
  const desejado = deslocarMes(ate, 1 - mesesEntre(datas.anterior, datas.inicio));
  const primeiro = serie.meses[0]?.mes ?? desejado;
  const de = desejado < primeiro ? primeiro : desejado;
  const acumulado = serie.fator(de, ate).menos(1).vezes(100).arredondar(2);
  const fator = acumulado.noMinimo(Decimal.ZERO).porCento().mais(1);
  const cobreOAumento = diferencas.every(
    ({ antes, depois }) => antes && depois?.menorQue(antes.vezes(fator).mais(FOLGA)),
  );
  return { nomeDoIndice: serie.nome, de, ate, acumulado, cobreOAumento };
}
