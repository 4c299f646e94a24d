import { Recusa } from '../../kernel/index.js';
import { perform, type Act, type ActDescription } from '../audit/act.js';
import { unpack } from '../database/json.js';
import { sql } from '../database/sql.js';
import { read, type Session } from '../database/transaction.js';
import { topics } from '../events/signals.js';
import type { Job } from './job.js';
import { runTarefa } from './run-tarefa.js';
import { cancelarTarefa, isOver, startTarefa, type Tarefa } from './tarefa.js';

const POLL_MS = 1000;

/** Follows a Tarefa, whoever runs it, until it is over or `stop`. One that did not finish is a refusal. */
export async function waitForTarefa(
  session: Session,
  id: string,
  { stop, onProgress }: { stop?: AbortSignal; onProgress?: (tarefa: Tarefa) => Promise<void> | void } = {},
): Promise<Tarefa> {
  for await (const _ of session.app.signals.ticks(topics.tarefa(id), POLL_MS, stop)) {
    const tarefa = await read(session, (tx) => tx.one<Tarefa>(sql`select * from tarefa where id = ${id}`));
    await onProgress?.(tarefa);
    if (tarefa.estado === 'CONCLUIDA') return tarefa;
    if (isOver(tarefa))
      throw new Recusa(tarefa.codigoDoErro ?? 'OPERACAO_RECUSADA', tarefa.erro ?? 'A tarefa foi cancelada.');
  }
  throw new Recusa('INDISPONIVEL', `A tarefa ${id} ainda não terminou. Um worker a continuará de onde parou.`);
}

export interface RunOptions {
  stop?: AbortSignal;
  onProgress?: (tarefa: Tarefa) => void;
  /** Called with each unfinished Tarefa of the same kind, which goes first. */
  onEarlier?: (id: string) => void;
  motivo?: ActDescription['motivo'];
}

/** Runs a Tarefa here, unless a worker has it. If that worker dies, it falls to this process again. */
function seeThrough(session: Session, id: string, { stop, onProgress }: RunOptions): Promise<Tarefa> {
  return waitForTarefa(session, id, {
    stop,
    onProgress: (current) => (isOver(current) ? onProgress?.(current) : runTarefa(session, id, stop)),
  });
}

/** A killed command's Tarefa would otherwise wait for the next worker, and then undo what was asked for after it. */
export async function finishEarlier(session: Session, tipo: string, { stop, onEarlier }: RunOptions): Promise<void> {
  const earlier = await read(session, (tx) =>
    tx.query<Tarefa>(
      sql`select id from tarefa where tipo = ${tipo} and estado in ('PENDENTE', 'EXECUTANDO') order by id`,
    ),
  );
  for (const { id } of earlier) {
    onEarlier?.(id);
    await seeThrough(session, id, { stop }).catch((error: unknown) => {
      if (!(error instanceof Recusa) || stop?.aborted) throw error;
    });
  }
}

/** Whoever saw the command stop or fail does not expect its work to go on behind their back. */
async function abandon(session: Session, id: string): Promise<void> {
  await perform(session, { tipo: 'cancelarTarefa' }, (act) => cancelarTarefa(act, id)).catch((error: unknown) => {
    if (!(error instanceof Recusa)) session.app.log.warn({ err: error, tarefa: id }, 'left to the workers');
  });
}

/**
 * Records a Tarefa and is its worker, so a command needs no server. Should this process be killed,
 * any other worker goes on from the checkpoint.
 */
export async function runJob<Input, State>(
  session: Session,
  job: Job<Input, State>,
  prepare: (act: Act) => Promise<NoInfer<Input>> | NoInfer<Input>,
  options: RunOptions = {},
): Promise<{ tarefaId: string; state: State }> {
  const { stop, onProgress, motivo } = options;
  await finishEarlier(session, job.tipo, options);
  const tarefaId = await perform(session, { tipo: job.tipo, motivo }, async (act) =>
    startTarefa(act, job, await prepare(act), { reserved: true }),
  );
  const running = new AbortController();
  const watching =
    onProgress && waitForTarefa(session, tarefaId, { stop: running.signal, onProgress }).catch(() => undefined);
  // Cancelled while this process still holds it: merely letting go would hand it to a worker.
  const cancel = () => void abandon(session, tarefaId);
  if (stop?.aborted) cancel();
  stop?.addEventListener('abort', cancel, { signal: running.signal });
  try {
    const { checkpoint } = await seeThrough(session, tarefaId, { onProgress });
    return { tarefaId, state: unpack(checkpoint) as State };
  } catch (error) {
    await abandon(session, tarefaId);
    if (!stop?.aborted) throw error;
    const message = 'Interrompido. O que já foi feito permanece; para fazer o resto, rode o comando de novo.';
    throw new Recusa('OPERACAO_RECUSADA', message);
  } finally {
    running.abort();
    await watching;
  }
}
