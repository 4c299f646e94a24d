import {
  compararParaPessoas,
  agrupar,
  anoDe,
  garantido,
  Recusa,
  somarDias,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import type { IptuCalculado, Regras } from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import type { Imovel } from '../imoveis/index.js';
import { compararTributos, type Mudanca } from '../parametros/index.js';
import { amostraPara } from './amostra.js';
import { calcular } from './calcular.js';

const LINHAS_DA_AMOSTRA = 12;

export interface Comparado {
  readonly imovel: Imovel;
  readonly antes: IptuCalculado | Recusa;
  readonly depois: IptuCalculado | Recusa;
}

/** The IPTU follows the law of 1 January, so a value that starts later in a year first counts in the next. */
const primeiroExercicioDe = ({ nova }: Mudanca): number => anoDe(somarDias(nova.inicio, -1)) + 1;

/** A value that began years ago is shown in the latest year, up to this one, in which it holds. */
export function exercicioMostradoDe(mudanca: Mudanca, hoje: Data): number {
  const primeiro = primeiroExercicioDe(mudanca);
  return Math.max(primeiro, Math.min(anoDe(hoje), anoDe(mudanca.ultimoDia ?? hoje)));
}

export async function compararIptu(
  tx: Tx,
  imoveis: readonly Imovel[],
  exercicio: number,
  leis: { antes: Regras; depois: Regras },
): Promise<Comparado[]> {
  const antes = await calcular(tx, imoveis, { exercicio }, leis.antes);
  const depois = await calcular(tx, imoveis, { exercicio }, leis.depois);
  return antes.map(({ imovel, iptu }, indice) => ({ imovel, antes: iptu, depois: garantido(depois[indice]).iptu }));
}

export const diferencaDe = ({ antes, depois }: Comparado): Centavos | null =>
  antes instanceof Recusa || depois instanceof Recusa ? null : depois.total - antes.total;

/** How much a line has to tell. A property that could no longer be assessed tells the most. */
function interesseDe(comparado: Comparado): number {
  const diferenca = diferencaDe(comparado);
  if (diferenca !== null) return Math.abs(Number(diferenca));
  return comparado.antes instanceof Recusa ? -1 : Number.MAX_SAFE_INTEGER;
}

/** For each zona and use, the property that changes most. */
export function maisAfetados(comparados: readonly Comparado[]): Comparado[] {
  const grupoDe = ({ imovel }: Comparado) => `${imovel.zona} ${imovel.areaConstruida === '0' ? 'vago' : imovel.uso}`;
  const porInteresse = comparados.toSorted((a, b) => interesseDe(b) - interesseDe(a));
  return [...agrupar(porInteresse, grupoDe).values()]
    .map(([primeiro]) => garantido(primeiro))
    .slice(0, LINHAS_DA_AMOSTRA)
    .sort((a, b) => compararParaPessoas(grupoDe(a), grupoDe(b)));
}

export const procurarAumentoDoIptu = compararTributos.handler(async (tx, { mudanca, semAumento, receitasMaiores }) => {
  const leis = { antes: semAumento, depois: mudanca.depois };
  const amostra = await amostraPara(tx, mudanca);
  for (const { antes, depois } of await compararIptu(tx, amostra, primeiroExercicioDe(mudanca), leis)) {
    if (antes instanceof Recusa || depois instanceof Recusa) continue;
    for (const { receita, valor } of depois.receitas) {
      if (valor > (antes.receitas.find((uma) => uma.receita === receita)?.valor ?? 0n)) receitasMaiores.add(receita);
    }
  }
});
