import { Decimal } from '../../kernel/index.js';

export type MarcaDecimal = ',' | '.';

const GRAFIAS: Record<MarcaDecimal, RegExp> = {
  ',': /^(?:\+|([-−]))?(?:R\$ ?)?(?=,?\d)(\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?: \d{3})+))(?:,(\d+))?$/,
  '.': /^(?:\+|([-−]))?(?:R\$ ?)?(?=\.?\d)(\d*|[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+))(?:\.(\d+))?$/,
};

export const NOTACAO_CIENTIFICA = /^-?\d(?:[.,]\d+)?E[+-]\d+$/i;

const INTEIRO_SIMPLES = /^(?:0|[1-9]\d{0,14})$/;
const SO_MILHARES = /^\D*[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:,\d{3})+)$/;

/** Digits past these, as in 113.17999999999999, are the noise of a binary float. */
const ALGARISMOS_CONFIAVEIS = 15;

/** The canonical `1234.56` of a number written with this decimal mark; `undefined` if it cannot be one. */
export function lerComMarca(texto: string, marca: MarcaDecimal): string | undefined {
  if (INTEIRO_SIMPLES.test(texto)) return texto;
  const partes = GRAFIAS[marca].exec(texto);
  if (!partes) return undefined;
  const [, sinal, agrupado = '', fracao = ''] = partes;
  const inteiro = agrupado.replace(/\D/g, '');
  const numero = Decimal.ler(`${sinal ? '-' : ''}${inteiro || '0'}.${fracao || '0'}`);
  const ruido = (inteiro + fracao).replace(/^0+/, '').length - ALGARISMOS_CONFIAVEIS;
  return (ruido > 0 ? numero?.arredondar(Math.max(0, fracao.length - ruido)) : numero)?.toString();
}

/**
 * `1.234` is a thousand or little more than one. `1.234.567` counts as doubtful too: it is what a Brazilian
 * spreadsheet makes of 1234.567.
 */
export const dependeDaMarca = (texto: string): boolean => SO_MILHARES.test(texto);

/** A number that means the same in any column. */
export function lerSemMarca(texto: string): string | undefined {
  return dependeDaMarca(texto) ? undefined : (lerComMarca(texto, ',') ?? lerComMarca(texto, '.'));
}

/** The decimal mark that this text proves, being a number under it and under no other. */
export function marcaProvada(texto: string): MarcaDecimal | undefined {
  const [comVirgula, comPonto] = [GRAFIAS[','].test(texto), GRAFIAS['.'].test(texto)];
  if (comVirgula === comPonto) return undefined;
  return comVirgula ? ',' : '.';
}

/** Writes a canonical number so that it needs no neighbours to be understood: 1.234 becomes `1,2340`. */
export function escreverSemDuvida(canonico: string, marca: MarcaDecimal): string {
  const texto = canonico.replace('.', marca);
  return dependeDaMarca(texto) ? `${texto}0` : texto;
}
