import { ID } from 'type-graphql';
import { agrupar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  sql,
  type Batch,
  type Sql,
} from '../../platform/index.js';
import { CONTA_NO_RAZAO } from '../arrecadacao/index.js';
import { TIPOS_DE_GARANTIA, type TipoDeGarantia } from './andamento.js';
import { VER_EXECUCOES } from './execucao.js';

export const TipoDeGarantiaEnum = enumOf('TipoDeGarantia', 'Com que se garante uma execução.', TIPOS_DE_GARANTIA);

export const CoberturaEnum = enumOf('CoberturaDaExecucao', 'O efeito de garantias que cobrem toda a dívida.', {
  deposito: 'Depósito integral em dinheiro: suspende a exigibilidade (CTN, art. 151, II; STJ, Súmula 112).',
  garantia: 'Seguro ou fiança aceitos: suspendem a exigibilidade (CTN, art. 151, X).',
  penhora: 'Penhora suficiente: não suspende, mas dá direito à certidão com efeito de negativa (CTN, art. 206).',
});

const SITUACOES = {
  vigente: 'Garante a execução.',
  liberada: 'Foi devolvida ao devedor.',
  convertida: 'O depósito virou renda do município (CTN, art. 156, VI).',
  anulada: 'Foi registrada por engano.',
};
const SituacaoEnum = enumOf('SituacaoDaGarantia', 'Como está uma garantia.', SITUACOES);

@output('Uma penhora, um depósito, um seguro ou uma fiança que responde pela dívida em juízo.', VER_EXECUCOES)
export class GarantiaDaExecucao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoDeGarantiaEnum, 'A espécie.')
  tipo!: TipoDeGarantia;

  @field(() => DataScalar, 'O dia da penhora, do depósito ou da aceitação.')
  dia!: Data;

  @field(() => String, 'O bem, a conta judicial ou a apólice.')
  descricao!: string;

  @field(() => DinheiroScalar, 'O valor depositado, avaliado ou segurado.')
  valor!: Centavos;

  @field(() => SituacaoEnum, 'Como está.')
  situacao!: keyof typeof SITUACOES;

  @optional(() => DataScalar, 'O dia em que a liberação foi registrada.')
  liberadaEm!: Data | null;

  execucaoId!: string;
  andamentoId!: string;
  pagamentoId!: string | null;
}

export const GARANTIAS: Sql = sql`(
  select g.*, a.tipo, a.dia, a.descricao, case
    when a.motivo_da_anulacao is not null then 'anulada'
    when g.liberada_em is not null then 'liberada'
    when exists (select from pagamento t where t.id = g.pagamento_id and ${CONTA_NO_RAZAO}) then 'convertida'
    else 'vigente' end as situacao
  from garantia_da_execucao g join andamento_da_execucao a on a.id = g.andamento_id)`;

const garantiasPor =
  (coluna: Sql, chave: 'id' | 'execucaoId'): Batch<string, GarantiaDaExecucao[]> =>
  async (tx, ids) => {
    const garantias = await tx.query<GarantiaDaExecucao>(
      sql`select * from ${GARANTIAS} g where ${coluna} = any(${ids}) order by dia, id`,
    );
    const porChave = agrupar(garantias, (garantia) => garantia[chave]);
    return ids.map((id) => porChave.get(id) ?? []);
  };

/** Oldest first. */
export const garantiasPorExecucao = garantiasPor(sql`execucao_id`, 'execucaoId');

export const garantiaPorId: Batch<string, GarantiaDaExecucao | undefined> = async (tx, ids) =>
  (await garantiasPor(sql`id`, 'id')(tx, ids)).map(([garantia]) => garantia);
