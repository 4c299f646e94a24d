import { type Centavos, Decimal, Recusa } from '../kernel/index.js';
import { chaveEstranha } from './json.js';
import { ondeNoPlugin } from './onde-no-plugin.js';
import type { Datado } from './periodos.js';

/** What every formula and rule says of itself. */
export interface Norma extends Datado {
  readonly nome: string;
  readonly fundamento: string;
}

export function defeitoDe(norma: Norma, causa: string): Recusa {
  return new Recusa('PLUGIN_INVALIDO', `A regra "${norma.nome}" do plugin tem um defeito: ${causa}`);
}

/** Runs a plugin's code, so that a slip in it names the rule and the line at fault. */
export function executar<T>(norma: Norma, codigo: () => T): T {
  try {
    return codigo();
  } catch (erro) {
    if (erro instanceof Recusa) throw erro;
    const causa = erro instanceof Error ? erro.message + ondeNoPlugin(erro.stack) : String(erro);
    throw Object.assign(defeitoDe(norma, causa), { cause: erro });
  }
}

/** A plugin may be plain JavaScript, so nothing that it returns is taken on trust. */
export function comoDecimal(norma: Norma, oQue: string, valor: unknown): Decimal {
  if (valor instanceof Decimal) return valor;
  throw defeitoDe(norma, `${oQue} deve ser um Decimal. Use Decimal.de('12.50') ou Decimal.ZERO.`);
}

export function comoCentavos(norma: Norma, oQue: string, valor: unknown): Centavos {
  const reais = comoDecimal(norma, oQue, valor);
  const arredondado = reais.arredondar();
  if (!arredondado.igualA(reais))
    throw defeitoDe(norma, `${oQue} tem fração de centavo (${reais.formatar()}). Use arredondar().`);
  const centavos = arredondado.emCentavos();
  if (centavos < 0n) throw defeitoDe(norma, `${oQue} deu um valor negativo (${reais.formatar(2)}).`);
  return centavos;
}

/** For what a plugin gives to one of the API's helpers. */
export function conferirChaves(funcao: string, dados: object, conhecidas: readonly string[]): void {
  const estranha = chaveEstranha(dados, conhecidas);
  if (estranha !== undefined)
    throw new Recusa('PLUGIN_INVALIDO', `${funcao}.${estranha} não existe. Use: ${conhecidas.join(', ')}.`);
}
