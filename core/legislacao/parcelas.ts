import { type Centavos, type Data, Decimal, garantido, parcelar, ratear, somar, somarMeses } from '../kernel/index.js';

export interface ValorDeReceita {
  readonly receita: string;
  readonly valor: Centavos;
}

export interface Parcela {
  readonly numero: number;
  /** The nominal date, even on a weekend. */
  readonly vencimento: Data;
  readonly valor: Centavos;
  /** Those with a share in this parcela. */
  readonly receitas: ValorDeReceita[];
}

export interface PlanoDeParcelas {
  readonly maximo: number;
  readonly valorMinimo: Decimal;
  readonly primeiroVencimento: Data;
}

const UM_CENTAVO = Decimal.deCentavos(1n);

// A whole roll shares a handful of schedules, and date arithmetic would otherwise be most of an assessment's time.
let ultimoCalendario: Data[] = [];

function vencimentoDe(primeiro: Data, posicao: number): Data {
  if (ultimoCalendario[0] !== primeiro) ultimoCalendario = [primeiro];
  return (ultimoCalendario[posicao] ??= somarMeses(primeiro, posicao));
}

/**
 * As many equal monthly parcelas as the minimum allows, with the odd centavos on the first. Each takes its share of
 * what is left of every receita, so that the parcelas sum to each receita and the receitas to each parcela.
 */
export function dividirEmParcelas(receitas: readonly ValorDeReceita[], plano: PlanoDeParcelas): Parcela[] {
  const total = somar(receitas, ({ valor }) => valor);
  if (total === 0n) return [];
  const cabem = Decimal.deCentavos(total).divididoPor(plano.valorMinimo.noMinimo(UM_CENTAVO), 0, 'truncar');
  const quantidade = Number(cabem.noMinimo(1).noMaximo(plano.maximo).toString());

  let restantes = receitas.map(({ valor }) => valor);
  return parcelar(total, quantidade).map((valor, posicao) => {
    const partes = ratear(valor, restantes);
    restantes = restantes.map((restante, coluna) => restante - garantido(partes[coluna]));
    return {
      numero: posicao + 1,
      vencimento: vencimentoDe(plano.primeiroVencimento, posicao),
      valor,
      receitas: receitas
        .map(({ receita }, coluna) => ({ receita, valor: garantido(partes[coluna]) }))
        .filter((parte) => parte.valor > 0n),
    };
  });
}
