import { Recusa } from '../../kernel/index.js';
import { perform, type Act, type ActDescription } from '../audit/act.js';
import { unpack } from '../database/json.js';
import { sql } from '../database/sql.js';
import { read, type Session } from '../database/transaction.js';
import { topics } from '../events/signals.js';
import type { Job } from './job.js';
import { runTarefa } from './run-tarefa.js';
import { isOver, startTarefa, type Tarefa } from './tarefa.js';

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
  motivo?: ActDescription['motivo'];
}

/**
 * Records a Tarefa and is its worker, so a command needs no server. Should this process die,
 * any other worker goes on from the checkpoint.
 */
export async function runJob<Input, State>(
  session: Session,
  job: Job<Input, State>,
  prepare: (act: Act) => Promise<NoInfer<Input>> | NoInfer<Input>,
  { stop, onProgress, motivo }: RunOptions = {},
): Promise<{ tarefaId: string; state: State }> {
  const tarefaId = await perform(session, { tipo: job.tipo, motivo }, async (act) =>
    startTarefa(act, job, await prepare(act), { reserved: true }),
  );
  const running = new AbortController();
  const watching =
    onProgress && waitForTarefa(session, tarefaId, { stop: running.signal, onProgress }).catch(() => undefined);
  try {
    await runTarefa(session, tarefaId, stop);
  } finally {
    running.abort();
    await watching;
  }
  // Normally over by now. If a worker took it over and then died, it falls to this process again.
  const tarefa = await waitForTarefa(session, tarefaId, {
    stop,
    onProgress: (current) => (isOver(current) ? onProgress?.(current) : runTarefa(session, tarefaId, stop)),
  });
  return { tarefaId, state: unpack(tarefa.checkpoint) as State };
}
