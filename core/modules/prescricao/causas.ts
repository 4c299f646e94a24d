// What the law makes of each fact, and since when. Pure.
import type { Data } from '../../kernel/index.js';

export type Efeito =
  /** The five years start again. */
  | 'reinicia'
  /** The clock stands still for 180 days, if the debt is not a tax. */
  | 'para_180_dias'
  /** A suit holds the clock. */
  | 'ajuiza'
  | 'reinicia_em_juizo'
  /** One year of stay, and then five. */
  | 'abre_o_art_40'
  | 'fecha_o_art_40'
  | 'sai_de_juizo'
  | 'reinicia_e_sai_de_juizo';

export interface Base {
  readonly fundamento: string;
  /** The rule was taken from commentary, and the act itself was not read. */
  readonly naoConferido?: true;
}

export interface Causa extends Base {
  readonly nome: string;
  readonly efeito: Efeito;
  /** A fact from before this day has no effect. */
  readonly desde?: Data;
}

const CTN_174 = 'CTN, art. 174, parágrafo único';
const ART_40 = 'Lei 6.830/80, art. 40; STJ, Súmula 314';
const DA_LC_236 = { fundamento: 'CTN, art. 174, § 1º (LC 236/2026)', desde: '2026-09-04', naoConferido: true } as const;

const TABELA = {
  constituicao_definitiva: {
    nome: 'Fim do prazo para pagar, após a decisão administrativa',
    efeito: 'reinicia',
    fundamento: 'STJ, Súmula 622',
  },
  reconhecimento: { nome: 'Reconhecimento da dívida pelo devedor', efeito: 'reinicia', fundamento: CTN_174 },
  pedido_de_parcelamento: {
    nome: 'Pedido de parcelamento, deferido ou não',
    efeito: 'reinicia',
    fundamento: 'STJ, Súmula 653',
  },
  rescisao_do_parcelamento: {
    nome: 'Descumprimento do parcelamento',
    efeito: 'reinicia',
    fundamento: 'Jurisprudência do STJ',
    naoConferido: true,
  },
  inscricao: { nome: 'Inscrição em dívida ativa', efeito: 'para_180_dias', fundamento: 'Lei 6.830/80, art. 2º, § 3º' },
  protesto: {
    nome: 'Protesto em cartório',
    efeito: 'reinicia',
    fundamento: `${CTN_174} (LC 208/2024)`,
    desde: '2024-07-03',
  },
  protesto_judicial: { nome: 'Protesto judicial', efeito: 'reinicia', fundamento: CTN_174 },
  mora_judicial: { nome: 'Ato judicial que constitui o devedor em mora', efeito: 'reinicia', fundamento: CTN_174 },
  ajuizamento: {
    nome: 'Ajuizamento da execução fiscal',
    efeito: 'ajuiza',
    fundamento: 'CPC, art. 240, § 1º',
    naoConferido: true,
  },
  despacho_de_citacao: { nome: 'Despacho que ordena a citação', efeito: 'reinicia_em_juizo', fundamento: CTN_174 },
  devedor_ou_bens_nao_encontrados: {
    nome: 'Devedor ou bens não encontrados',
    efeito: 'abre_o_art_40',
    fundamento: ART_40,
  },
  citacao_ou_penhora: { nome: 'Citação ou penhora efetivada', efeito: 'fecha_o_art_40', fundamento: ART_40 },
  fim_da_execucao: { nome: 'Fim da execução fiscal', efeito: 'sai_de_juizo', fundamento: 'CTN, art. 174' },
  mediacao: { nome: 'Instauração de mediação', efeito: 'reinicia', ...DA_LC_236 },
  arbitragem: { nome: 'Instituição de arbitragem', efeito: 'reinicia', ...DA_LC_236 },
  extincao_sem_devedor_ou_bens: {
    nome: 'Execução extinta por não se achar o devedor ou bens',
    efeito: 'reinicia_e_sai_de_juizo',
    ...DA_LC_236,
  },
  habilitacao: { nome: 'Crédito informado em falência ou liquidação', efeito: 'reinicia', ...DA_LC_236 },
  execucao_extrajudicial: { nome: 'Início de execução extrajudicial', efeito: 'reinicia', ...DA_LC_236 },
} satisfies Record<string, Causa>;

export type CausaDoMarco = keyof typeof TABELA;
export const CAUSAS: Readonly<Record<CausaDoMarco, Causa>> = TABELA;

export const NOMES_DAS_CAUSAS = Object.fromEntries(
  Object.entries(CAUSAS).map(([causa, { nome }]) => [causa, nome]),
) as Record<CausaDoMarco, string>;

/** Where the law can be read in two ways. The first reading in each sentence gives the earlier date. */
export const DUVIDAS = {
  notificacao:
    'A notificação, ou o próprio lançamento, veio depois do vencimento. O prazo pode ter começado só depois dela e do tempo para pagar (CTN, art. 160).',
  contencioso:
    'O débito foi impugnado antes de vencer, e não consta quando acabou o prazo para pagar depois da decisão. Podem ser mais 30 dias (STJ, Súmula 622; CTN, art. 160).',
  prorrogacao:
    'O vencimento foi prorrogado quando o prazo já corria. Isso pode só tê-lo suspendido, ou tê-lo feito recomeçar na nova data.',
  revisao:
    'Uma revisão deu novo vencimento ao débito. O prazo pode contar do primeiro lançamento, ou da data que a revisão fixou.',
  rescisao: 'Depois de um parcelamento, o prazo pode recomeçar no descumprimento, ou só na rescisão.',
  fim_da_execucao:
    'A execução acabou sem pagamento. O prazo pode contar do último ato que o interrompeu, ou do fim do processo.',
  dia_util:
    'O vencimento ou o último dia não é dia útil. O prazo pode contar pelo calendário, ou passar ao dia útil seguinte (CTN, art. 210).',
};
export type Duvida = keyof typeof DUVIDAS;
