import { ID } from 'type-graphql';
import { indexar, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  enumOf,
  field,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  type Batch,
  type Sql,
} from '../../platform/index.js';
import { VER_EXECUCOES } from './execucao.js';

@output('CDAs que a dívida ativa entregou à procuradoria para serem executadas.', VER_EXECUCOES)
export class RemessaAProcuradoria {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia da entrega.')
  enviadaEm!: Data;

  @optional(() => String, 'O recado de quem a enviou.')
  observacao!: string | null;

  ano!: number;
  numero!: bigint;
}

export const RESPOSTAS = { aguardando: 'Aguarda resposta.', aceita: 'Aceita.', devolvida: 'Devolvida.' };
const RespostaEnum = enumOf('RespostaDaProcuradoria', 'O que a procuradoria fez de uma CDA.', RESPOSTAS);

@output('Uma CDA de uma remessa à procuradoria, com a resposta que teve.', VER_EXECUCOES)
export class CdaRemetida {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => RespostaEnum, 'A resposta.')
  resposta!: keyof typeof RESPOSTAS;

  @optional(() => DataScalar, 'O dia da resposta.')
  respondidaEm!: Data | null;

  @optional(() => String, 'Por que foi devolvida.')
  motivo!: string | null;

  remessaId!: string;
  cdaId!: string;
}

export const remessaPorId = rowBy<RemessaAProcuradoria>('remessa_a_procuradoria');
export const remetidasPorRemessa = rowsBy<CdaRemetida>('cda_remetida', 'remessaId');
const remetidasPorCda = rowsBy<CdaRemetida>('cda_remetida', 'cdaId');

export const ultimaRemetidaPorCda: Batch<string, CdaRemetida | undefined> = async (tx, ids) =>
  (await remetidasPorCda(tx, ids)).map((suas) => suas.at(-1));

export const ultimaResposta = (cdaId: Sql): Sql =>
  sql`coalesce((select resposta from cda_remetida where cda_id = ${cdaId} order by id desc limit 1), 'nao_remetida')`;

const SITUACOES = {
  aguardando: 'Há CDAs sem resposta.',
  aceita: 'Todas foram aceitas, e há por ajuizar.',
  executada: 'Todas foram aceitas e ajuizadas.',
  devolvida_em_parte: 'Algumas foram devolvidas.',
  devolvida: 'Todas foram devolvidas.',
};
export type SituacaoDaRemessa = keyof typeof SITUACOES;
export const SituacaoDaRemessaEnum = enumOf('SituacaoDaRemessaAProcuradoria', 'Como está uma remessa.', SITUACOES);

export interface ContasDaRemessa {
  readonly situacao: SituacaoDaRemessa;
  readonly quantidade: number;
  readonly devolvidas: number;
  readonly ajuizadas: number;
}

/** Each remessa `t`, with its counts as `c`. */
export const REMESSAS = sql`remessa_a_procuradoria t, lateral (
  select n.*, case when aguardam > 0 then 'aguardando' when devolvidas = quantidade then 'devolvida'
    when devolvidas > 0 then 'devolvida_em_parte' when ajuizadas = quantidade then 'executada' else 'aceita' end as situacao
  from (
    select count(*)::int as quantidade, count(*) filter (where resposta = 'aguardando') as aguardam,
      (count(*) filter (where resposta = 'devolvida'))::int as devolvidas,
      (count(*) filter (where resposta = 'aceita' and exists (
        select from cda_executada x join execucao_fiscal e on e.id = x.execucao_id
        where x.cda_id = r.cda_id and e.ajuizada_em >= t.enviada_em)))::int as ajuizadas
    from cda_remetida r where r.remessa_id = t.id) n) c`;

export const contasPorRemessa: Batch<string, ContasDaRemessa | undefined> = async (tx, ids) => {
  const linhas = await tx.query<ContasDaRemessa & { id: string }>(
    sql`select t.id, c.* from ${REMESSAS} where t.id = any(${ids})`,
  );
  const porId = indexar(linhas, ({ id }) => id);
  return ids.map((id) => porId.get(id));
};
