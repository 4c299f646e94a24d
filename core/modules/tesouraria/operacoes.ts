import type { Movimento } from '../debitos/index.js';

/** What the treasury calls each thing that happens to money, in the order in which a day lists them. */
export const OPERACOES = {
  recebimento: 'Recebimento',
  estorno: 'Estorno',
  tarifa: 'Tarifa',
  reclassificacao: 'Reclassificação',
  compensacao: 'Compensação',
  restituicao: 'Restituição',
  perdao: 'Resíduo perdoado',
  remissao: 'Remissão',
  anistia: 'Anistia',
  abatimento: 'Desconto de parcelamento',
};
export type Operacao = keyof typeof OPERACOES;

/** Which total each belongs to. Those of `remanejado` only move money between lines, and so sum to zero. */
export const TOTAL_DA_OPERACAO = {
  recebimento: 'banco',
  estorno: 'banco',
  tarifa: 'banco',
  reclassificacao: 'remanejado',
  compensacao: 'remanejado',
  restituicao: 'restituido',
  perdao: 'renuncia',
  remissao: 'renuncia',
  anistia: 'renuncia',
  abatimento: 'renuncia',
} as const satisfies Record<Operacao, string>;

export const operacoesDe = (total: (typeof TOTAL_DA_OPERACAO)[Operacao]): string[] =>
  Object.entries(TOTAL_DA_OPERACAO).flatMap(([operacao, seu]) => (seu === total ? operacao : []));

/** Where each kind of movimento goes, or `null` for one that is no business of the treasury. A new kind must be placed. */
export const LUGAR_DO_MOVIMENTO: Record<Movimento['tipo'], Operacao | null> = {
  lancamento: null,
  encargo: null,
  cancelamento: null,
  extincao: null,
  // It shows in the payment that earned it, as a negative component.
  desconto: null,
  // Or an estorno or a reclassificação, by what its act did to the payment as a whole.
  pagamento: 'recebimento',
  compensacao: 'compensacao',
  restituicao: 'restituicao',
  perdao: 'perdao',
  remissao: 'remissao',
  anistia: 'anistia',
  abatimento: 'abatimento',
};
