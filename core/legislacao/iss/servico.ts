import type { Dps } from './dps.js';
import type { Regime, TipoDeBeneficioDoIss } from './nota-fiscal.js';
import type { OptanteDoSimples } from './simples.js';

/** One that the town granted, in force on the competência. */
export interface BeneficioDoIss {
  readonly tipo: TipoDeBeneficioDoIss;
  /** `null` covers every service. */
  readonly item: string | null;
  /** Of a reduction: by how many per cent. */
  readonly percentual: string | null;
  readonly fundamento: string;
  readonly processo: string | null;
}

export interface PrestadorDoServico {
  /** Where it is established; `null` abroad. */
  readonly municipio: string | null;
  readonly regime: Regime;
  /** `null` for a Simples company whose revenue the town does not know, which then states its own rate. */
  readonly simples: OptanteDoSimples | null;
  readonly beneficios: readonly BeneficioDoIss[];
  /** It pays before the note exists. */
  readonly avulso?: boolean;
}

/** A checked DPS, with what the register says of those in it. */
export interface Servico {
  readonly dps: Dps;
  readonly prestador: PrestadorDoServico;
  readonly tomadorSubstituto: boolean;
}

export const beneficioPara = (
  { dps, prestador }: Servico,
  ...tipos: TipoDeBeneficioDoIss[]
): BeneficioDoIss | undefined =>
  prestador.beneficios.find(({ tipo, item }) => tipos.includes(tipo) && (item ?? dps.item) === dps.item);
