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
const DIAS_DE_ATRASO = [15, 45, 120, 365];

export interface AtrasoDeExemplo extends EntradaDeEncargos {
  readonly antes: Encargos;
  readonly depois: Encargos;
}

interface Ensaio {
  readonly antes: Regras;
  readonly depois: Regras;
  readonly datas: readonly Pick<EntradaDeEncargos, 'vencimento' | 'pagamento'>[];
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
const comMoraPropria = ({ tributos }: Legislacao) =>
  tributos.filter(
    ({ mora }, posicao) => !tributos.slice(0, posicao).some((outro) => isDeepStrictEqual(outro.mora, mora)),
  );

/** What a change does to R$ 1.000,00 paid late, under each set of late charges. Empty when it has nothing to do with late charges. */
export function atrasosDeExemplo(mudanca: Mudanca, hoje: Data): AtrasoDeExemplo[] {
  const { papel } = mudanca.parametro;
  const ensaio = papel === 'unidade_fiscal' ? naVirada(mudanca) : ateHoje(mudanca, hoje);
  const atrasos = comMoraPropria(ensaio.depois.legislacao).flatMap(({ codigo }) =>
    ensaio.datas.flatMap((datas) => {
      const entrada = { tributo: codigo, principal: PRINCIPAL, ...datas };
      const antes = tentar(() => calcularEncargos(ensaio.antes, entrada));
      const depois = tentar(() => calcularEncargos(ensaio.depois, entrada));
      return antes instanceof Recusa || depois instanceof Recusa ? [] : { ...entrada, antes, depois };
    }),
  );
  return papel === 'mora' || atrasos.some(({ antes, depois }) => antes.total !== depois.total) ? atrasos : [];
}
