import { ID, Int } from 'type-graphql';
import { garantido, indexar, type Data } from '../../kernel/index.js';
import type { DefinicaoDeProcesso, Etapa, Respostas } from '../../legislacao/index.js';
import {
  changed,
  connectionOf,
  DataScalar,
  enumOf,
  field,
  InstanteScalar,
  optional,
  output,
  payloadOf,
  recordChanges,
  sql,
  updateRows,
  type Act,
  type Batch,
  type Context,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { VER_PROCESSOS } from './permissoes.js';

export const sequenciaDosProcessos = (ano: number | ''): string => `processo:${ano}`;

export const SITUACOES = {
  em_andamento: 'Em andamento.',
  aguardando_interessado: 'À espera do interessado.',
  suspenso: 'Suspenso.',
  concluido: 'Concluído.',
  arquivado: 'Arquivado.',
};
export const SituacaoEnum = enumOf('SituacaoDoProcesso', 'Como um processo está.', SITUACOES);

export const RESULTADOS = {
  deferido: 'Deferido.',
  parcialmente_deferido: 'Deferido em parte.',
  indeferido: 'Indeferido.',
  respondido: 'Respondido.',
  encerrado: 'Encerrado.',
  desistencia: 'O interessado desistiu.',
  cancelado: 'Cancelado.',
};
export type Resultado = keyof typeof RESULTADOS;
export const ResultadoEnum = enumOf('ResultadoDoProcesso', 'Como um processo acabou.', RESULTADOS);

@output('Um pedido, uma fiscalização ou uma disputa, com tudo o que se fez nele.', VER_PROCESSOS)
export class Processo {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código do seu tipo.')
  tipo!: string;

  @field(() => String, 'De que trata, em uma linha.')
  assunto!: string;

  @field(() => InstanteScalar, 'Quando foi aberto.')
  abertoEm!: Date;

  @field(() => SituacaoEnum, 'Como está.')
  situacao!: keyof typeof SITUACOES;

  resultado!: Resultado | null;

  @optional(() => DataScalar, 'Quando acabou.')
  concluidoEm!: Data | null;

  @optional(() => DataScalar, 'O último dia da etapa. Nulo enquanto o processo espera ou está suspenso.')
  prazoDaEtapa!: Data | null;

  @optional(() => DataScalar, 'Até quando deve ser decidido.')
  prazoFinal!: Data | null;

  @field(() => Int, 'Cresce a cada movimento. Quem o move diz que passo viu, e é recusado se outro agiu antes.')
  passo!: number;

  @field(() => Boolean, 'Se só os setores e as pessoas por que passou o veem.')
  sigiloso!: boolean;

  @field(() => Boolean, 'Se o interessado já o vê no portal.')
  visivel!: boolean;

  @field(() => Boolean, 'Se chegou, ou o interessado escreveu nele, e ninguém agiu desde então.')
  novidade!: boolean;

  @optional(() => Int, 'A nota que o interessado deu ao atendimento, de 1 a 5.')
  nota!: number | null;

  @optional(() => String, 'O que ele disse ao avaliar.')
  comentario!: string | null;

  ano!: number;
  numero!: bigint;
  /** The step's place in the definition. */
  etapa!: number;
  definicao!: DefinicaoDeProcesso;
  respostas!: Respostas;
  contribuinteId!: string | null;
  contaId!: string | null;
  imovelId!: string | null;
  empresaId!: string | null;
  origemId!: string | null;
  principalId!: string | null;
  setorId!: string | null;
  responsavelId!: string | null;
  equipe!: readonly string[];
  fila!: string;
  acessos!: readonly string[];
}

export const ProcessoConnection = connectionOf(Processo);
export const ProcessoPayload = payloadOf('Processo', 'processo', () => Processo);

export const PROCESSOS = sql`processo t join versao_do_tipo_de_processo v on v.id = t.versao_id`;
export const DO_PROCESSO = sql`t.*, v.definicao`;

/** The cases `t` that meet a condition, which may end in an order and a lock. */
export const lerProcessos = (tx: Tx, condicao: Sql): Promise<Processo[]> =>
  tx.query(sql`select ${DO_PROCESSO} from ${PROCESSOS} where ${condicao}`);

/** With no check of who may: for hooks and routines. A request goes through `travarParaAgir`. */
export const travarProcessos = (act: Act, condicao: Sql): Promise<Processo[]> =>
  lerProcessos(act, sql`${condicao} order by t.id for no key update of t`);

export function processosOnde(condicao: (tx: Tx) => Sql): Batch<string, Processo | undefined> {
  return async (tx, ids) => {
    const achados = indexar(await lerProcessos(tx, sql`t.id = any(${ids}) and ${condicao(tx)}`), ({ id }) => id);
    return ids.map((id) => achados.get(id));
  };
}

/** Whoever may read it or not: a resolver takes `processoLegivelPorId`. */
export const processoPorId = processosOnde(() => sql`true`);

export const processoPayload = async (context: Context, id: string) => ({
  processo: await context.load(processoPorId, id),
});

export const numeroDoProcesso = ({ numero, ano }: Pick<Processo, 'numero' | 'ano'>): string => `${numero}/${ano}`;

export const etapaDe = ({ definicao, etapa }: Processo): Etapa => garantido(definicao.etapas[etapa]);

const SEM_AUDITORIA = ['passo', 'novidade', 'fila', 'acessos'];

/** Changes a locked case, in the database and in hand. */
export async function alterarProcesso(act: Act, processo: Processo, novos: Partial<Processo>): Promise<void> {
  const auditados = Object.fromEntries(Object.entries(novos).filter(([nome]) => !SEM_AUDITORIA.includes(nome)));
  const mudanca = changed('processo', processo.id, processo, auditados);
  await updateRows(act, 'processo', [{ ...novos, id: processo.id }]);
  await recordChanges(act, mudanca ? [mudanca] : []);
  Object.assign(processo, novos);
}

/** The same, for a move: whoever was looking at the step before is refused. An andamento must follow, to say what it was. */
export const moverProcesso = (act: Act, processo: Processo, novos: Partial<Processo>): Promise<void> =>
  alterarProcesso(act, processo, { ...novos, passo: processo.passo + 1 });
