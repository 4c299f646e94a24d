import { ID } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import { DataScalar, enumOf, field, optional, output, rowBy, rowsBy, sql } from '../../platform/index.js';
import type { CausaDoMarco } from '../prescricao/index.js';
import { VER_EXECUCOES } from './execucao.js';

export const TIPOS_DE_GARANTIA = {
  penhora: 'Penhora de bens ou bloqueio de ativos.',
  deposito: 'Depósito em dinheiro.',
  seguro_garantia: 'Seguro-garantia aceito.',
  fianca_bancaria: 'Fiança bancária aceita.',
};
export type TipoDeGarantia = keyof typeof TIPOS_DE_GARANTIA;

export const TIPOS_DE_ANDAMENTO = {
  ajuizamento: 'Ajuizamento.',
  despacho_de_citacao: 'Despacho que ordena a citação.',
  citacao: 'Citação do devedor.',
  devedor_nao_encontrado: 'Devedor não encontrado.',
  bens_nao_encontrados: 'Bens não encontrados.',
  ...TIPOS_DE_GARANTIA,
  embargos: 'Embargos à execução.',
  sentenca: 'Decisão de primeira instância.',
  leilao: 'Leilão designado.',
  suspensao: 'Suspensão do processo.',
  arquivamento: 'Arquivamento provisório.',
  extincao: 'Extinção do processo.',
  extincao_sem_devedor_ou_bens: 'Extinção por não se achar o devedor ou bens.',
  outro: 'Outro andamento.',
};
export type TipoDeAndamento = keyof typeof TIPOS_DE_ANDAMENTO;

export const TipoDeAndamentoEnum = enumOf('TipoDeAndamentoDaExecucao', 'O que houve no processo.', TIPOS_DE_ANDAMENTO);

export const EXTINCOES: readonly TipoDeAndamento[] = ['extincao', 'extincao_sem_devedor_ou_bens'];

const MARCOS: Partial<Record<TipoDeAndamento, readonly CausaDoMarco[]>> = {
  ajuizamento: ['ajuizamento'],
  despacho_de_citacao: ['despacho_de_citacao'],
  citacao: ['citacao_ou_penhora'],
  penhora: ['citacao_ou_penhora'],
  devedor_nao_encontrado: ['devedor_ou_bens_nao_encontrados'],
  bens_nao_encontrados: ['devedor_ou_bens_nao_encontrados'],
  extincao: ['fim_da_execucao'],
  // The first counts only since LC 236/2026, and the suit has ended either way.
  extincao_sem_devedor_ou_bens: ['extincao_sem_devedor_ou_bens', 'fim_da_execucao'],
};

/** What prescription is told of. */
export const marcosDe = (tipo: TipoDeAndamento): readonly CausaDoMarco[] => MARCOS[tipo] ?? [];

/** Those that move a suit on. A search that finds nothing, a stay or a note leaves it idle. */
export const ANDAMENTOS_UTEIS: readonly string[] = [
  ...['ajuizamento', 'despacho_de_citacao', 'citacao', 'embargos', 'sentenca', 'leilao'],
  ...Object.keys(TIPOS_DE_GARANTIA),
];

@output('Um fato do processo. Nunca muda nem some: o que foi lançado por engano é anulado.', VER_EXECUCOES)
export class AndamentoDaExecucao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoDeAndamentoEnum, 'O que houve.')
  tipo!: TipoDeAndamento;

  @field(() => DataScalar, 'O dia em que houve.')
  dia!: Data;

  @optional(() => String, 'Os detalhes.')
  descricao!: string | null;

  @optional(() => String, 'Por que foi anulado. Nulo enquanto vale.')
  motivoDaAnulacao!: string | null;

  execucaoId!: string;
}

export const andamentoPorId = rowBy<AndamentoDaExecucao>('andamento_da_execucao');
export const andamentosPorExecucao = rowsBy<AndamentoDaExecucao>('andamento_da_execucao', 'execucaoId', sql`dia, id`);
