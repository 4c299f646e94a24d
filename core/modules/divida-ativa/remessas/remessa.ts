import { ID, Int } from 'type-graphql';
import { encontrado, indexar, type Centavos, type Data } from '../../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  sql,
  type Act,
  type Batch,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';

export const SEQUENCIA_DAS_REMESSAS = 'remessa_para_inscricao';

const SITUACOES = {
  aguardando: 'Ainda não foi conferida por inteiro.',
  inscrita: 'Todos os débitos foram inscritos.',
  recusada_em_parte: 'Alguns débitos foram inscritos, e outros devolvidos.',
  recusada: 'Todos os débitos foram devolvidos.',
};
export type SituacaoDaRemessa = keyof typeof SITUACOES;
export const SituacaoDaRemessaEnum = enumOf(
  'SituacaoDaRemessaParaInscricao',
  'O que foi feito de uma remessa.',
  SITUACOES,
);

@output('Débitos vencidos que um setor mandou inscrever em dívida ativa.', VER_DIVIDA_ATIVA)
export class RemessaParaInscricao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => SituacaoDaRemessaEnum, 'O que foi feito dela.')
  situacao!: SituacaoDaRemessa;

  @optional(() => String, 'O setor que a enviou.')
  setor!: string | null;

  @field(() => String, 'Como os débitos foram escolhidos.')
  criterios!: string;

  @field(() => DataScalar, 'O dia do envio.')
  enviadaEm!: Data;

  @optional(() => DataScalar, 'O dia em que terminou de ser conferida.')
  concluidaEm!: Data | null;

  @field(() => Int, 'Quantos débitos tem.')
  quantidade!: number;

  @field(() => Int, 'Quantos foram inscritos, mesmo que estornados depois.')
  inscritos!: number;

  @field(() => Int, 'Quantos foram devolvidos.')
  devolvidos!: number;

  @field(() => DinheiroScalar, 'O valor que foi inscrito.')
  valorInscrito!: Centavos;

  @optional(() => ID, 'A última tarefa que a inscreveu, ou está inscrevendo.')
  tarefaId!: string | null;

  numero!: bigint;
  atoId!: string;
  conferidaAte!: string;
}

/** The remessas `t`, each with its `situacao`. */
export const REMESSAS: Sql = sql`(
  select *, case when concluida_em is null then 'aguardando' when devolvidos = 0 then 'inscrita'
    when inscritos = 0 then 'recusada' else 'recusada_em_parte' end as situacao
  from remessa_para_inscricao) t`;

export const remessaPorId: Batch<string, RemessaParaInscricao | undefined> = async (tx, ids) => {
  const porId = indexar(
    await tx.query<RemessaParaInscricao>(sql`select * from ${REMESSAS} where id = any(${ids})`),
    ({ id }) => id,
  );
  return ids.map((id) => porId.get(id));
};

export const exigirRemessa = async (tx: Tx, id: string, campo = 'remessaId'): Promise<RemessaParaInscricao> =>
  encontrado((await remessaPorId(tx, [id]))[0], 'a remessa', campo);

export const travarRemessa = async (act: Act, id: string): Promise<RemessaParaInscricao> =>
  encontrado(
    await act.first<RemessaParaInscricao>(sql`select * from ${REMESSAS} where id = ${id} for no key update`),
    'a remessa',
    'remessaId',
  );

/** Selects the remessa in which a debt is waiting to be checked. */
export const remessaQueAguarda = (debitoId: Sql): Sql => sql`
  select r.id from debito_remetido x join remessa_para_inscricao r on r.id = x.remessa_id
  where x.debito_id = ${debitoId} and r.concluida_em is null and x.lancamento_id > r.conferida_ate`;
