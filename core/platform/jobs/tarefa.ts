import { ID, Int } from 'type-graphql';
import { encontrado, garantido, Recusa, type CodigoDeErro } from '../../kernel/index.js';
import { can } from '../access/actor.js';
import type { App } from '../app.js';
import type { Act } from '../audit/act.js';
import { recordChanges } from '../audit/changes.js';
import { insertRows } from '../database/bulk.js';
import { pack, unpack } from '../database/json.js';
import { allOf, sql, type Sql } from '../database/sql.js';
import type { Session, Tx } from '../database/transaction.js';
import { signal, topics } from '../events/signals.js';
import { enumOf, field, optional, output, SIGNED_IN } from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import { newId } from '../ids.js';
import type { AnyJob, Job } from './job.js';

const ESTADOS = {
  PENDENTE: 'Espera um worker.',
  EXECUTANDO: 'Em andamento.',
  CONCLUIDA: 'Chegou ao fim. Itens recusados constam das ocorrências.',
  FALHOU: 'Parou; `erro` diz por quê. O que já foi feito permanece.',
  CANCELADA: 'Interrompida a pedido. O que já foi feito permanece.',
};
export type EstadoDaTarefa = keyof typeof ESTADOS;
export const EstadoDaTarefaEnum = enumOf('EstadoDaTarefa', 'Em que ponto está uma tarefa.', ESTADOS);

@output('Um trabalho longo, que sobrevive a quedas. Só a vê quem tem a permissão do seu tipo.', SIGNED_IN)
export class Tarefa {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O que ela faz, como `lancarIptu`.')
  tipo!: string;

  @field(() => EstadoDaTarefaEnum, 'Em que ponto está.')
  estado!: EstadoDaTarefa;

  @optional(() => Int, 'Quantos itens há, assim que se sabe.')
  total!: number | null;

  @field(() => Int, 'Quantos itens já foram tratados.')
  processados!: number;

  @optional(() => String, 'Por que falhou.')
  erro!: string | null;

  @field(() => InstanteScalar, 'Quando foi pedida.')
  criadaEm!: Date;

  @optional(() => InstanteScalar, 'Quando terminou.')
  encerradaEm!: Date | null;

  atoId!: string;
  entrada!: string;
  checkpoint!: string;
  codigoDoErro!: CodigoDeErro | null;
  /** Rises with each attempt. Only the newest attempt can commit. */
  execucao!: number;
  /** Attempts since the last chunk that committed. */
  tentativas!: number;
}

export const isOver = ({ estado }: Tarefa): boolean => estado !== 'PENDENTE' && estado !== 'EXECUTANDO';

export function jobOf(app: App, tipo: string): AnyJob {
  return garantido(
    app.all('jobs').find((job) => job.tipo === tipo),
    `the job ${tipo}`,
  );
}

/** How far a Tarefa of this job has got; `undefined` for one of another job. */
export function stateOf<State>(job: Job<never, State>, tarefa: Tarefa): State | undefined {
  return tarefa.tipo === job.tipo ? (unpack(tarefa.checkpoint) as State) : undefined;
}

/** What a Tarefa of this job was asked to do; `undefined` for one of another job. */
export function inputOf<Input>(job: Job<Input, unknown>, tarefa: Tarefa): Input | undefined {
  return tarefa.tipo === job.tipo ? (unpack(tarefa.entrada) as Input) : undefined;
}

/** The condition that a row `t` is a Tarefa of these jobs, and that the actor may see it. */
export function visibleTarefas(session: Session, jobs: readonly AnyJob[] = session.app.all('jobs')): Sql {
  const allowed = jobs.filter(({ permissao }) => can(session.actor, permissao));
  return allOf([
    sql`t.tipo = any(${allowed.map(({ tipo }) => tipo)})`,
    ...allowed.map((job) => job.visible && sql`t.tipo <> ${job.tipo} or ${job.visible(session)}`),
  ]);
}

export function findTarefa(tx: Tx, id: string): Promise<Tarefa | undefined> {
  return tx.first(sql`select * from tarefa t where id = ${id} and ${visibleTarefas(tx)}`);
}

/** Every Tarefa of these jobs that the actor may see, the newest first. For jobs that run a few times a year. */
export function tarefasOf(tx: Tx, jobs: readonly AnyJob[]): Promise<Tarefa[]> {
  return tx.query(sql`select * from tarefa t where ${visibleTarefas(tx, jobs)} order by id desc`);
}

export async function titleOf(session: Session, { tipo, entrada }: Tarefa): Promise<string> {
  return (await jobOf(session.app, tipo).title?.(unpack(entrada), session)) ?? 'Rotina do sistema';
}

/** How many of the Tarefas that followed a failure are searched for one that redid it. */
const LATER_TAREFAS = 200;

export async function wasRedone(tx: Tx, tarefa: Tarefa): Promise<boolean> {
  if (tarefa.estado !== 'FALHOU') return false;
  const later = await tx.query<Tarefa>(sql`
    select * from tarefa where tipo = ${tarefa.tipo} and id > ${tarefa.id} and estado = 'CONCLUIDA'
    order by id limit ${LATER_TAREFAS}`);
  if (later.length === 0) return false;
  const job = jobOf(tx.app, tarefa.tipo);
  const states = later.map(({ checkpoint }) => unpack(checkpoint));
  if (job.isRedone) return job.isRedone(tx, unpack(tarefa.entrada), states);
  const titles = await Promise.all(later.map((one) => titleOf(tx, one)));
  return titles.includes(await titleOf(tx, tarefa));
}

/** Records long work for the workers. A caller that will run it itself has it `reserved` from them for a moment. */
export async function startTarefa<Input>(
  act: Act,
  job: Job<Input, unknown>,
  input: Input,
  { reserved = false } = {},
): Promise<string> {
  const id = newId();
  const [entrada, checkpoint] = [pack(input), pack(job.initial)];
  await insertRows(act, 'tarefa', [
    { id, atoId: act.atoId, tipo: job.tipo, entrada, checkpoint, estado: 'PENDENTE', criadaEm: act.agora },
  ]);
  await recordChanges(act, [{ assunto: 'tarefa', assuntoId: id, antes: null, depois: { tipo: job.tipo, ...input } }]);
  if (reserved) await act.query(sql`update tarefa set disponivel_em = now() + interval '10 seconds' where id = ${id}`);
  else await signal(act, topics.work);
  return id;
}

async function moveTarefa(act: Act, id: string, from: EstadoDaTarefa[], to: EstadoDaTarefa, refusal: string) {
  const { estado } = encontrado(await findTarefa(act, id), 'a tarefa', 'id');
  const moved = await act.first(sql`
    update tarefa set estado = ${to}, execucao = execucao + 1, tentativas = 0, erro = null, codigo_do_erro = null,
      disponivel_em = now(), encerrada_em = ${to === 'CANCELADA' ? act.agora : null}
    where id = ${id} and estado = any(${from}) returning id`);
  if (!moved) throw new Recusa('OPERACAO_RECUSADA', refusal, 'id');
  await recordChanges(act, [{ assunto: 'tarefa', assuntoId: id, antes: { estado }, depois: { estado: to } }]);
  await signal(act, topics.tarefa(id));
  await signal(act, topics.work);
}

export function cancelarTarefa(act: Act, id: string): Promise<void> {
  return moveTarefa(act, id, ['PENDENTE', 'EXECUTANDO'], 'CANCELADA', 'A tarefa já terminou.');
}

export function retomarTarefa(act: Act, id: string): Promise<void> {
  return moveTarefa(
    act,
    id,
    ['FALHOU', 'CANCELADA'],
    'PENDENTE',
    'Só se retoma uma tarefa que falhou ou foi cancelada.',
  );
}
