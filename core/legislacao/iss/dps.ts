import type { Centavos, Data } from '../../kernel/index.js';

// What a provider declares of one service, in no standard's layout. Every channel turns its input into this.

export type Exigibilidade =
  | 'exigivel'
  | 'nao_incidencia'
  | 'isencao'
  | 'exportacao'
  | 'imunidade'
  | 'suspensao_judicial'
  | 'suspensao_administrativa';

/** Who withholds the ISS. */
export type Retencao = 'nenhuma' | 'tomador' | 'intermediario';

/** In Brazil it has a `municipio`; abroad, a `pais`. */
export interface EnderecoFiscal {
  readonly logradouro?: string | null;
  readonly numero?: string | null;
  readonly complemento?: string | null;
  readonly bairro?: string | null;
  /** Abroad, the postal code. */
  readonly cep?: string | null;
  /** The IBGE's seven digits. */
  readonly municipio?: string | null;
  /** ISO 3166, two letters. */
  readonly pais?: string | null;
  readonly cidadeNoExterior?: string | null;
  readonly regiaoNoExterior?: string | null;
}

/** A provider, customer or intermediary, as one note names them. */
export interface Parte {
  readonly cpfCnpj?: string | null;
  /** A foreigner's tax number. */
  readonly nif?: string | null;
  readonly inscricaoMunicipal?: string | null;
  readonly nome?: string | null;
  readonly endereco?: EnderecoFiscal | null;
  readonly email?: string | null;
  readonly telefone?: string | null;
}

export type TipoDeRps = 'rps' | 'conjugada' | 'cupom';

/** The provisional receipt that a note replaces. */
export interface Rps {
  /** Digits, with no leading zeros. */
  readonly numero: string;
  readonly serie: string;
  readonly tipo: TipoDeRps;
  readonly emitidoEm: Data;
}

export interface ObraDaNota {
  readonly codigo?: string | null;
  readonly art?: string | null;
}

export interface EspetaculoDaNota {
  readonly identificacao?: string | null;
  readonly nome?: string | null;
  readonly inicio?: Data | null;
  readonly fim?: Data | null;
}

export type TipoDeDeducao =
  'materiais' | 'subempreitada' | 'servicos' | 'producao_externa' | 'alimentacao' | 'reembolso' | 'repasse' | 'outras';

/** A document that backs part of the deductions. */
export interface Deducao {
  readonly tipo: TipoDeDeducao;
  readonly descricao?: string | null;
  /** Its number or access key. */
  readonly documento: string;
  readonly fornecedor?: string | null;
  readonly emitidoEm: Data;
  readonly ncm?: string | null;
  readonly valor: Centavos;
}

/** The provider only classifies the operation. The issuer works out the amounts. */
export interface ClassificacaoIbsCbs {
  readonly cst: string;
  /** cClassTrib. */
  readonly classificacao: string;
  /** cIndOp. */
  readonly operacao: string;
  readonly consumidorFinal?: boolean | null;
}

export const RETENCOES_FEDERAIS = ['pis', 'cofins', 'inss', 'ir', 'csll', 'outrasRetencoes'] as const;

type Abatimento = 'deducoes' | 'descontoIncondicionado' | 'descontoCondicionado' | (typeof RETENCOES_FEDERAIS)[number];

/** As it arrives. What is left out is worked out from the register and the law; what is stated is checked against them. */
export interface DpsInformada extends Readonly<Partial<Record<Abatimento, Centavos | null>>> {
  readonly item: string;
  readonly valorServicos: Centavos;
  readonly tomador?: Parte | null;
  readonly intermediario?: Parte | null;
  readonly rps?: Rps | null;
  readonly competencia?: Data | null;
  readonly discriminacao?: string | null;
  readonly informacoesComplementares?: string | null;
  /** cTribNac. */
  readonly codigoNacional?: string | null;
  readonly codigoMunicipal?: string | null;
  readonly cnae?: string | null;
  readonly nbs?: string | null;
  readonly municipioDaPrestacao?: string | null;
  readonly paisDaPrestacao?: string | null;
  readonly exigibilidade?: Exigibilidade | null;
  readonly numeroDoProcesso?: string | null;
  readonly retencao?: Retencao | null;
  readonly obra?: ObraDaNota | null;
  readonly espetaculo?: EspetaculoDaNota | null;
  readonly documentosDeDeducao?: readonly Deducao[] | null;
  /** The estimate of all taxes in the price (Lei 12.741/2012). */
  readonly totalDeTributos?: Centavos | null;
  readonly ibsCbs?: ClassificacaoIbsCbs | null;
  /** In points: `2.5`. */
  readonly aliquota?: string | null;
  readonly valorIss?: Centavos | null;
  readonly municipioDeIncidencia?: string | null;
  readonly optanteDoSimples?: boolean | null;
  /** A vendor's own elements, which are kept as XML text and never echoed. */
  readonly extensoes?: string | null;
}

/** Checked, tidied and complete. It has a `municipioDaPrestacao` or else a `paisDaPrestacao`. */
export interface Dps extends Omit<DpsInformada, Abatimento>, Readonly<Record<Abatimento, Centavos>> {
  readonly competencia: Data;
  readonly discriminacao: string;
  /** In a national note that the customer issued: the provider's invoice or contract (docRef). */
  readonly documentoDoPrestador?: string | null;
  readonly codigoNacional: string;
}
