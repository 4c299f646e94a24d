import { filesOf, registerFile, type FileDescription } from '../files/arquivo.js';
import { read } from '../database/transaction.js';
import { storeBytes } from '../files/storage.js';
import type { Run } from './job.js';

/** Stores a file among the Tarefa's results, unless an earlier attempt did. */
export async function attachFile<State>(
  run: Run<unknown, State>,
  description: Omit<FileDescription, 'assuntoId'>,
  content: () => AsyncIterable<Buffer | string>,
): Promise<void> {
  const attached = await read(run.session, (tx) => filesOf(tx, run.tarefaId));
  if (attached.some((arquivo) => arquivo.nome === description.nome)) return;
  const bytes = await storeBytes(run.session, content());
  await run.chunk(async (act) => {
    await registerFile(act, bytes, { ...description, assuntoId: run.tarefaId });
    return { state: run.state };
  });
}
