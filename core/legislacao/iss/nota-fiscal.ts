import type { Centavos } from '../../kernel/index.js';
import type { ClassificacaoIbsCbs, Dps, Exigibilidade, Parte, Retencao } from './dps.js';

export type Regime = 'normal' | 'simples' | 'mei' | 'fixo' | 'estimativa';

/** How a note's ISS is paid, or why it is not. The first two become debts with the town, and so may `suspenso`. */
export type Recolhimento =
  | 'prestador'
  | 'retido'
  | 'antecipado'
  | 'simples'
  | 'mei'
  | 'fixo'
  | 'estimativa'
  | 'outro_municipio'
  | 'suspenso'
  | 'nao_devido';

export type TipoDeBeneficioDoIss =
  Exclude<Exigibilidade, 'exigivel' | 'exportacao'> | 'reducao_de_aliquota' | 'reducao_da_base';

export interface ParcelaDoIbsCbs {
  /** In points. */
  readonly aliquota: string;
  readonly valor: Centavos;
}

/** A note's classification, with no amounts where what it does to the rates is not known. */
export interface IbsCbs extends ClassificacaoIbsCbs {
  readonly municipio: string;
  /** One of the rates is an example. */
  readonly exemplo: boolean;
}

export interface IbsCbsCalculado extends IbsCbs {
  readonly base: Centavos;
  readonly ibsEstadual: ParcelaDoIbsCbs;
  readonly ibsMunicipal: ParcelaDoIbsCbs;
  readonly cbs: ParcelaDoIbsCbs;
}

/** What the law makes of a DPS. */
export interface Tributacao {
  readonly regime: Regime;
  /** A Simples company that pays its ISS to the town. */
  readonly acimaDoSublimite: boolean;
  readonly exigibilidade: Exigibilidade;
  readonly numeroDoProcesso: string | null;
  /** `null` where no town may tax it. */
  readonly municipioDeIncidencia: string | null;
  readonly retencao: Retencao;
  readonly recolhimento: Recolhimento;
  /** As accepted, which includes those that the town presumes. */
  readonly deducoes: Centavos;
  /** What a benefit took off the base. */
  readonly reducaoDaBase: Centavos;
  readonly base: Centavos;
  /** In points. */
  readonly aliquota: string;
  readonly iss: Centavos;
  readonly valorLiquido: Centavos;
  readonly beneficio: { readonly tipo: TipoDeBeneficioDoIss; readonly fundamento: string } | null;
  readonly ibsCbs: IbsCbs | IbsCbsCalculado | null;
  /** An example value took part in the ISS. */
  readonly exemplo: boolean;
}

/** What never changes in a note, and so all that its XML and its PDF say. */
export interface TeorDaNota {
  readonly prestador: Parte & { readonly nomeFantasia?: string | null };
  readonly dps: Dps;
  readonly tributacao: Tributacao;
}

export type MotivoDeCancelamento = 'erro_na_emissao' | 'servico_nao_prestado' | 'duplicidade' | 'outro';
