import { type Data, deslocarMes, distintos, garantido, type Mes, mesDe, Recusa, tentar } from '../../kernel/index.js';
import { calcularEncargos } from '../mora/calcular-encargos.js';
import type { Regras } from '../regras.js';
import { type Indice, INDICES } from './indices.js';

/** By this day of a month, the month before is expected to be out. It is a tolerance, not the publisher's calendar. */
const ESPERADO_ATE_O_DIA: Record<Indice, number> = { ipca: 15, 'ipca-e': 15, inpc: 15, 'igp-m': 5, selic: 5 };

/** The months that should be known by now and are not. */
export function mesesEmFalta(regras: Regras, indice: Indice, hoje: Data): Mes[] {
  const esperado = deslocarMes(mesDe(hoje), Number(hoje.slice(8)) > ESPERADO_ATE_O_DIA[indice] ? -1 : -2);
  const meses: Mes[] = [];
  for (let mes = deslocarMes(regras.serie(indice).ultimoMes, 1); mes <= esperado; mes = deslocarMes(mes, 1))
    meses.push(mes);
  return meses;
}

/** Those that the town's late charges read. The plugin's are found by running each of its rules past the end of every series. */
export function indicesEmUso(regras: Regras): Indice[] {
  const soDoPlugin = regras.comEncargos([]);
  const fins = INDICES.map(({ codigo }) => regras.serie(codigo).ultimoMes);
  const lidos = regras.legislacao.tributos.flatMap(({ codigo: tributo, mora }) =>
    mora.flatMap(({ inicio: vencimento }) => {
      const pagamento = `${deslocarMes(garantido([...fins, mesDe(vencimento)].sort().at(-1)), 3)}-01` as Data;
      const encargos = tentar(() =>
        calcularEncargos(soDoPlugin, { tributo, principal: 10_000n, vencimento, pagamento }),
      );
      return encargos instanceof Recusa ? [] : encargos.indicesIncompletos.map(({ indice }) => indice);
    }),
  );
  // A rule that has ended needs no month past its end.
  const dasRegras = regras.encargos.flatMap(({ indice, fim }) =>
    indice && (!fim || deslocarMes(mesDe(fim), -1) > regras.serie(indice).ultimoMes) ? indice : [],
  );
  // The SELIC caps every town's charges.
  return distintos(['selic' as const, ...lidos, ...dasRegras]);
}
