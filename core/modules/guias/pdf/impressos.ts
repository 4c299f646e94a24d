import type { Centavos, Data } from '../../../kernel/index.js';
import type { Beneficio } from '../../../legislacao/index.js';
import type { Dado } from '../../../platform/documents/index.js';

export interface Quantia {
  readonly rotulo: string;
  /** A discount is negative. */
  readonly valor: Centavos;
}

export interface GuiaImpressa {
  readonly numero: string;
  /** "Cota única", "Parcela 3 de 8", "Guia avulsa". */
  readonly titulo: string;
  readonly vencimento: Data;
  readonly valor: Centavos;
  readonly composicao: readonly Quantia[];
  /** The 44 digits. */
  readonly codigoBarras: string;
  /** The BR Code. */
  readonly pix: string | null;
  /** With it, the slip is a ficha de compensação. */
  readonly boleto?: BoletoImpresso | null;
}

export interface BoletoImpresso {
  readonly banco: string;
  /** "001-9". */
  readonly codigoDoBanco: string;
  readonly beneficiario: { readonly nome: string; readonly cnpj: string; readonly endereco: string };
  /** As the bank was told, whatever the register says now. */
  readonly pagador: Destinatario;
  readonly agenciaECodigo: string;
  readonly nossoNumero: string;
  readonly carteira: string;
  /** The kind of título that the bank was told: a receipt, or "other". */
  readonly especie: 'RC' | 'OU';
  readonly diasParaBaixa: number;
}

export interface Destinatario {
  /** With no known owner, the paper is addressed to whoever owns or holds the property. */
  readonly nome: string | null;
  readonly cpfCnpj: string | null;
  readonly endereco: readonly string[];
}

export interface CarneImpresso {
  /** "IPTU 2027". */
  readonly titulo: string;
  /** The tributo's full name. */
  readonly tributo?: string;
  readonly destinatario: Destinatario;
  /** What is taxed: "Inscrição imobiliária" and its number. */
  readonly referencia: Dado;
  /** The property's address. */
  readonly local: string;
  /** Up to 12: areas, use, valor venal… */
  readonly dados: readonly Dado[];
  /** The steps of the memória de cálculo. */
  readonly calculo?: readonly Dado[];
  readonly beneficio?: Beneficio | null;
  readonly receitas: readonly Quantia[];
  readonly total: Centavos;
  readonly fundamento: string;
  readonly mensagem: string | null;
  /** What to tell the bank, in a town that has débito automático. */
  readonly codigoParaDebito?: string | null;
  readonly exemplo: boolean;
  readonly emitidoEm: Data;
  /** The cota única, if any, comes first and is known by its title; then 1 to 12 parcelas. */
  readonly guias: readonly GuiaImpressa[];
}

export interface DebitoImpresso {
  readonly descricao: string;
  readonly vencimento: Data;
  readonly principal: Centavos;
  readonly correcao: Centavos;
  readonly juros: Centavos;
  readonly multa: Centavos;
  readonly honorarios: Centavos;
  readonly custas: Centavos;
  /** Printed as a deduction, whatever its sign. */
  readonly desconto: Centavos;
  readonly total: Centavos;
}

/** A second copy, or one guia for several debts. */
export interface GuiaAvulsaImpressa {
  readonly guia: GuiaImpressa;
  readonly destinatario: Destinatario;
  readonly referencia: Dado | null;
  readonly emitidaEm: Data;
  readonly exemplo: boolean;
  readonly avisos: readonly string[];
  readonly mensagem?: string | null;
  readonly debitos: readonly DebitoImpresso[];
}
