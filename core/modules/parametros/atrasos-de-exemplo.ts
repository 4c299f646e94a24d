import { isDeepStrictEqual } from 'node:util';
import { Recusa, somarDias, somarMeses, tentar, type Centavos, type Data } from '../../kernel/index.js';
import {
  calcularEncargos,
  DESDE_O_REAL,
  type Encargos,
  type EntradaDeEncargos,
  type Legislacao,
  type Regras,
  type Vigencia,
} from '../../legislacao/index.js';
import type { Mudanca } from './mudanca.js';

const PRINCIPAL: Centavos = 100_000n;
export const DIAS_DE_ATRASO = [15, 45, 120, 365];

export interface AtrasoDeExemplo extends EntradaDeEncargos {
  readonly antes: Encargos;
  readonly depois: Encargos;
}

interface Ensaio {
  readonly antes: Regras;
  readonly depois: Regras;
  readonly datas: readonly Omit<EntradaDeEncargos, 'tributo' | 'principal'>[];
}

/** A debt that is open when the unit changes. */
const naVirada = ({ antes, depois, nova: { inicio } }: Mudanca): Ensaio => ({
  antes,
  depois,
  datas: [{ vencimento: somarMeses(inicio, -9), pagamento: inicio }],
});

/** Months to come have no SELIC yet, so its cap would hide any change. These debts are paid today, as if each value had always held. */
function ateHoje({ parametro, antes, nova, substituida, anterior = nova }: Mudanca, hoje: Data): Ensaio {
  const sempre = (vigencia: Vigencia) => antes.com(parametro, [{ ...vigencia, inicio: DESDE_O_REAL, fim: null }]);
  return {
    antes: sempre(substituida ?? anterior),
    depois: sempre(nova),
    datas: DIAS_DE_ATRASO.map((dias) => ({ vencimento: somarDias(hoje, -dias), pagamento: hoje })),
  };
}

/** Tributos that share their late charges would only repeat each other. */
export const comMoraPropria = ({ tributos }: Legislacao): string[] =>
  tributos
    .filter(({ mora }, posicao) => !tributos.slice(0, posicao).some((outro) => isDeepStrictEqual(outro.mora, mora)))
    .map(({ codigo }) => codigo);

/** R$ 1.000,00 of each tributo, paid late under both laws. A delay that either cannot work out is left out. */
export function compararAtrasos(ensaio: Ensaio, tributos: readonly string[]): AtrasoDeExemplo[] {
  return tributos.flatMap((tributo) =>
    ensaio.datas.flatMap((datas) => {
      const entrada = { tributo, principal: PRINCIPAL, ...datas };
      const antes = tentar(() => calcularEncargos(ensaio.antes, entrada));
      const depois = tentar(() => calcularEncargos(ensaio.depois, entrada));
      return antes instanceof Recusa || depois instanceof Recusa ? [] : { ...entrada, antes, depois };
    }),
  );
}

/** What a change does under each set of late charges. Empty when it has nothing to do with late charges. */
export function atrasosDeExemplo(mudanca: Mudanca, hoje: Data): AtrasoDeExemplo[] {
  const { papel } = mudanca.parametro;
  const ensaio = papel === 'unidade_fiscal' ? naVirada(mudanca) : ateHoje(mudanca, hoje);
  const atrasos = compararAtrasos(ensaio, comMoraPropria(ensaio.depois.legislacao));
  return papel === 'mora' || atrasos.some(({ antes, depois }) => antes.total !== depois.total) ? atrasos : [];
}
