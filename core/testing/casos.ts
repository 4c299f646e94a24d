import type { Data, Mes } from '../kernel/index.js';
import type {
  AnexoDoSimples,
  Conservacao,
  Indice,
  Json,
  Padrao,
  Recolhimento,
  Regime,
  Situacao,
  TipoDeBeneficio,
  Uso,
} from '../legislacao/index.js';

/** Reais as the API writes them: `'1234.56'`. */
type Reais = string;

/** What a case lays over the plugin's defaults. */
export interface Cenario {
  /** By parameter code. Each takes the place of that parameter's defaults, on every date. */
  readonly valores?: Readonly<Record<string, Json>>;
  /** Monthly rates in percent, added to or correcting the shipped series. */
  readonly indices?: Partial<Record<Indice, Readonly<Record<Mes, string>>>>;
  readonly feriados?: readonly Data[];
}

interface CasoLegal<Esperado> extends Cenario {
  /** The rule that the case shows, in the law's words. */
  readonly nome: string;
  /** Only what is given is compared. `recusa` is a part of the message, where the calculation must be refused. */
  readonly espera: Partial<Esperado> | { readonly recusa: string };
}

/** Unless it says otherwise: a vacant lot in mid-block, wholly owned. */
export interface ImovelDoCaso {
  readonly zona: string;
  readonly areaTerreno: string;
  readonly bairro?: string;
  readonly faceDeQuadra?: string;
  readonly fracaoIdeal?: string;
  readonly situacao?: Situacao;
  readonly areaConstruida?: string;
  readonly anoConstrucao?: number;
  readonly uso?: Uso;
  readonly padrao?: Padrao;
  readonly conservacao?: Conservacao;
  readonly campos?: Readonly<Record<string, string>>;
}

export interface ParcelasEsperadas {
  readonly parcelas: number;
  readonly primeiraParcela: Reais | null;
  readonly demaisParcelas: Reais | null;
  readonly primeiroVencimento: Data | null;
  readonly ultimoVencimento: Data | null;
}

export interface IptuEsperado extends ParcelasEsperadas {
  readonly valorVenal: Reais;
  readonly imposto: Reais;
  readonly taxas: Reais;
  readonly total: Reais;
  readonly cotaUnica: Reais | null;
  readonly beneficio: TipoDeBeneficio | null;
  readonly renuncia: Reais;
}

export interface CasoDeIptu extends CasoLegal<IptuEsperado> {
  readonly tipo: 'iptu';
  readonly exercicio: number;
  readonly imovel: ImovelDoCaso;
  /** The year before. Its areas are this year's unless given. */
  readonly anterior?: { readonly imposto: Reais; readonly areaTerreno?: string; readonly areaConstruida?: string };
}

export interface IssEsperado {
  /** In points. */
  readonly aliquota: string;
  readonly deducoes: Reais;
  readonly base: Reais;
  readonly iss: Reais;
  readonly recolhimento: Recolhimento;
  readonly vencimento: Data;
  readonly diasParaCancelar: number;
  readonly diasParaSubstituir: number;
}

/** Unless it says otherwise: a local provider under the normal regime serves a person, in the town. */
export interface CasoDeIss extends CasoLegal<IssEsperado> {
  readonly tipo: 'iss';
  readonly competencia: Data;
  readonly servico: {
    readonly item: string;
    readonly valor: Reais;
    /** The unconditional one. */
    readonly desconto?: Reais;
    readonly deducoes?: Reais;
    /** Deductions backed by documents, by the eight digits of their NCM. */
    readonly materiais?: Readonly<Record<string, Reais>>;
    /** The code of a building work. */
    readonly obra?: string;
    /** The IBGE code of the place of service. */
    readonly local?: string;
    readonly aliquota?: string;
    readonly retencao?: 'nenhuma' | 'tomador';
  };
  readonly prestador?: {
    readonly regime?: Regime;
    readonly municipio?: string;
    readonly anexo?: AnexoDoSimples;
    /** Of a Simples company, the same in every month. */
    readonly receitaMensal?: Reais;
  };
  readonly tomador?: 'pessoa_fisica' | 'pessoa_juridica' | 'substituto';
}

export interface IssFixoEsperado extends ParcelasEsperadas {
  readonly imposto: Reais;
  readonly cotaUnica: Reais | null;
}

/** Unless it says otherwise: one professional, for the whole year. */
export interface CasoDeIssFixo extends CasoLegal<IssFixoEsperado> {
  readonly tipo: 'iss_fixo';
  readonly exercicio: number;
  readonly categoria: string;
  readonly profissionais?: number;
  readonly inicio?: Data;
  readonly fim?: Data;
}

export interface MoraEsperada {
  readonly correcao: Reais;
  readonly juros: Reais;
  readonly multa: Reais;
  readonly honorarios: Reais;
  readonly custas: Reais;
  readonly total: Reais;
  readonly teto: Reais;
  readonly tetoAplicado: boolean;
  readonly diasDeAtraso: number;
}

export interface CasoDeMora extends CasoLegal<MoraEsperada> {
  readonly tipo: 'mora';
  /** `iptu` unless given. */
  readonly tributo?: string;
  readonly principal: Reais;
  readonly vencimento: Data;
  readonly pagamento: Data;
  /** The day on which the debt reached each later phase. */
  readonly fases?: Partial<Record<'divida_ativa' | 'protesto' | 'execucao', Data>>;
}

export type Caso = CasoDeIptu | CasoDeIss | CasoDeIssFixo | CasoDeMora;

export const casoDeIptu = (caso: Omit<CasoDeIptu, 'tipo'>): CasoDeIptu => ({ tipo: 'iptu', ...caso });

export const casoDeIss = (caso: Omit<CasoDeIss, 'tipo'>): CasoDeIss => ({ tipo: 'iss', ...caso });

export const casoDeIssFixo = (caso: Omit<CasoDeIssFixo, 'tipo'>): CasoDeIssFixo => ({ tipo: 'iss_fixo', ...caso });

export const casoDeMora = (caso: Omit<CasoDeMora, 'tipo'>): CasoDeMora => ({ tipo: 'mora', ...caso });
