import { Decimal, distintos, normalizar } from '../../kernel/index.js';
import type { Json } from '../json.js';
import type { Faixas } from '../parametros/faixas.js';
import type { Parametro } from '../parametros/parametro.js';
import { type FaixasEmJson, lerValor, type TabelaEmJson } from '../parametros/valores.js';

/** One figure of a parameter in two of its values. A table's row may be in only one of them. */
export interface Par {
  /** A table's key, normalised. */
  readonly chave?: string;
  readonly antes: Decimal | undefined;
  readonly depois: Decimal | undefined;
}

function paresDeTabelas(...tabelas: TabelaEmJson[]): Par[] {
  const [antes, depois] = tabelas.map(
    (tabela) => new Map(Object.entries(tabela).map(([chave, valor]) => [normalizar(chave), Decimal.de(valor)])),
  );
  const chaves = distintos([...(antes?.keys() ?? []), ...(depois?.keys() ?? [])]);
  return chaves.map((chave) => ({ chave, antes: antes?.get(chave), depois: depois?.get(chave) }));
}

/** Between one limit and the next, of either side, neither figure changes. So each limit stands for its stretch. */
function paresDeFaixas(parametro: Parametro, antes: FaixasEmJson, depois: FaixasEmJson): Par[] {
  const limites = [...antes, ...depois].flatMap(({ ate }) => (ate === null ? [] : Decimal.de(ate)));
  const acimaDeTodos = limites.reduce((maior, limite) => maior.noMinimo(limite), Decimal.ZERO).mais(1);
  const em = (faixas: FaixasEmJson, ponto: Decimal) => (lerValor(parametro, faixas) as Faixas).para(ponto);
  return [...limites, acimaDeTodos].map((ponto) => ({ antes: em(antes, ponto), depois: em(depois, ponto) }));
}

function paresDe(parametro: Parametro, antes: Json, depois: Json): Par[] {
  switch (parametro.tipo) {
    case 'numero':
    case 'dinheiro':
    case 'inteiro':
      return [{ antes: Decimal.de(antes as string | number), depois: Decimal.de(depois as string | number) }];
    case 'tabela':
      return paresDeTabelas(antes as TabelaEmJson, depois as TabelaEmJson);
    case 'faixas':
      return paresDeFaixas(parametro, antes as FaixasEmJson, depois as FaixasEmJson);
    case 'diaDoAno':
    case 'data':
    case 'texto':
      return [];
  }
}

/** The figures that differ between two valid values. */
export function diferencasEntre(parametro: Parametro, antes: Json, depois: Json): Par[] {
  return paresDe(parametro, antes, depois).filter((par) => !par.antes || !par.depois?.igualA(par.antes));
}

/** Whether some figure moved the way that raises the tax. With no `papel`, that way is not known. */
export function algumValorAgrava(parametro: Parametro, diferencas: readonly Par[]): boolean {
  const { papel, reduz } = parametro;
  if (!papel || papel === 'pagamento' || papel === 'mora' || papel === 'nacional') return false;
  // A reduction's row that goes is a reduction lost. Rows of the register's are judged by their effect instead.
  const semLinha = reduz && parametro.tipo === 'tabela' && !parametro.por ? Decimal.ZERO : undefined;
  return diferencas.some(({ antes, depois = semLinha }) => antes && depois?.comparar(antes) === (reduz ? -1 : 1));
}
