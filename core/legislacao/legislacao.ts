import type { Campo } from '../kernel/index.js';
import type { FormulaDoIptu } from './iptu/formula.js';
import type { FormulaDoIssFixo } from './iss-fixo/formula.js';
import { ISS, type FormulaDoIss } from './iss/formula.js';
import { PARAMETROS_DO_ISS } from './iss/parametros.js';
import { lerRegraDeEncargo, type EncargoDeclarado } from './mora/declarar-encargo.js';
import type { RegraDeEncargo } from './mora/regra-de-encargo.js';
import type { RegraDeMora } from './mora/regra.js';
import type { LeiDoParcelamento } from './parcelamento/limites.js';
import { PARAMETROS_DO_NUCLEO } from './parametros/do-nucleo.js';
import type { Parametro, Vigencia } from './parametros/parametro.js';
import { validarValor } from './parametros/validar-valor.js';

export interface Municipio {
  readonly nome: string;
  readonly uf: string;
  readonly codigoIbge: string;
  /** An IANA time zone, such as `America/Sao_Paulo`. */
  readonly fuso: string;
}

export const ESPECIES = ['imposto', 'taxa', 'contribuicao'] as const;

/** One line of a bill, and of the town's books. */
export interface Receita {
  readonly codigo: string;
  readonly nome: string;
  readonly especie: (typeof ESPECIES)[number];
  /** The eight-digit natureza de receita of its principal, so ending in 1: `11125001` for the IPTU. */
  readonly natureza: string;
  /** The law behind a taxa or contribuição that is billed with another tributo. Without it, such a debt is not inscribed. */
  readonly fundamento?: string;
}

/** A formula's `tipo` says what it is given and what it returns. Each new kind of assessment joins this union. */
export type Formula = FormulaDoIptu | FormulaDoIss | FormulaDoIssFixo;

/** What is assessed and billed as one: the IPTU, say, with the taxas on its carnê. */
export interface Tributo {
  readonly codigo: string;
  readonly nome: string;
  /** How papers and lists call it: "IPTU". With none, they use its name. */
  readonly sigla?: string;
  readonly fundamento: string;
  readonly receitas: readonly Receita[];
  readonly formulas: readonly Formula[];
  readonly mora: readonly RegraDeMora[];
}

/** A town's tax law. */
export interface Legislacao {
  readonly municipio: Municipio;
  readonly tributos: readonly Tributo[];
  /** The rules of charges by phase that a new town starts with, such as its honorários. Its staff keep them from then on. */
  readonly encargos?: readonly EncargoDeclarado[];
  readonly parcelamento?: LeiDoParcelamento;
  readonly parametros: readonly Parametro[];
  readonly camposDoImovel?: readonly Campo[];
}

/** The rules of charges that a new town starts with. */
export const encargosPadrao = ({ encargos = [] }: Legislacao): Omit<RegraDeEncargo, 'id'>[] =>
  encargos.map(lerRegraDeEncargo);

/** The core's parameters and the town's own. */
export function parametrosDe(legislacao: Legislacao): Parametro[] {
  const doIss = legislacao.tributos.some(({ codigo }) => codigo === ISS) ? PARAMETROS_DO_ISS : [];
  return [...PARAMETROS_DO_NUCLEO, ...doIss, ...legislacao.parametros];
}

/** The values that a new town starts with. */
export function vigenciasPadrao(legislacao: Legislacao): Omit<Vigencia, 'id'>[] {
  return parametrosDe(legislacao).flatMap((parametro) =>
    parametro.padroes.map(({ inicio, fim = null, valor, fundamento, exemplo }) => ({
      parametro: parametro.codigo,
      inicio,
      fim,
      valor: validarValor(parametro, valor),
      fundamento,
      exemplo,
    })),
  );
}
