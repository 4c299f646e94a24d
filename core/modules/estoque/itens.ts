// The items of the statement.
import type { Centavos, Mes } from '../../kernel/index.js';
import type { Natureza } from '../divida-ativa/index.js';

export const VER_ESTOQUE = 'estoque.ler';

export const PAGOS = {
  pagamento: 'Pagamento',
  compensacao: 'Compensação',
  pagamento_anterior: 'Pagamento anterior à inscrição',
};

export const CANCELADOS = {
  remissao: 'Remissão',
  prescricao: 'Prescrição',
  extincao: 'Decisão ou outra causa de extinção',
  desconto: 'Desconto, anistia ou resíduo perdoado',
  estorno: 'Estorno da inscrição',
  cancelamento: 'Lançamento cancelado ou revisto',
};

export const BAIXAS = { ...PAGOS, ...CANCELADOS };
export type TipoDeBaixa = keyof typeof BAIXAS;

/** The parts of the stock. An agreement comes before the phase of its debts. */
export const SITUACOES = {
  amigavel: 'Cobrança amigável',
  parcelado: 'Parcelado',
  protestado: 'Protestado',
  judicial: 'Em execução',
};
export type Situacao = keyof typeof SITUACOES;

/** `honorarios` are those received, with the custas. They are no part of the stock. */
export type Item = 'inscrito' | 'atualizado' | 'honorarios' | TipoDeBaixa | Situacao;

export const chavesDe = <Chave extends string>(nomes: Record<Chave, string>) => Object.keys(nomes) as Chave[];

export interface Valores {
  principal: Centavos;
  /** Correção, juros and multa. */
  acrescimos: Centavos;
}

export interface LinhaDoMes extends Valores {
  readonly mes: Mes;
  readonly natureza: Natureza;
  readonly receita: string;
  readonly exercicio: number;
  readonly item: Item;
}

export const NOMES_DAS_NATUREZAS: Record<Natureza, string> = {
  tributaria: 'Tributária',
  nao_tributaria: 'Não tributária',
};
