import { anoDe, type Data } from '../kernel/index.js';
import { conferirLote, lancarIptu } from '../modules/iptu/index.js';
import type { Session } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';

/** Leaves next year simulated, ready to be compared and assessed. */
export async function simularOProximoAno(session: Session, hoje: Data): Promise<void> {
  await runJob(session, lancarIptu, (act) => conferirLote(act, { exercicio: anoDe(hoje) + 1, simular: true }));
}
