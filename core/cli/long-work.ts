import { Decimal } from '../kernel/index.js';
import { read, sql, type Act, type Job, type Ocorrencia, type Session, type Tarefa } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';
import { remark } from './output.js';
import { stopSignal } from './signals.js';

const SHOWN_OCORRENCIAS = 20;
const LOGGED_PROGRESS_MS = 2000;

/** On a terminal it keeps to one line; in a log it writes one every few seconds. */
function progress(label: string): { show: (tarefa: Tarefa) => void; end: () => void } {
  const { isTTY } = process.stderr;
  let lastShown = Date.now();
  return {
    show({ processados, total }) {
      if (!total || (!isTTY && Date.now() - lastShown < LOGGED_PROGRESS_MS)) return;
      lastShown = Date.now();
      const line = `${label}: ${Math.min(100, Math.floor((100 * processados) / total))}%`;
      process.stderr.write(isTTY ? `\r${line}` : `${line}\n`);
    },
    end() {
      if (isTTY) process.stderr.write('\r\x1b[K');
    },
  };
}

async function showOcorrencias(session: Session, tarefaId: string): Promise<void> {
  const { first, count } = await read(session, async (tx) => ({
    first: await tx.query<Ocorrencia>(
      sql`select * from ocorrencia where tarefa_id = ${tarefaId} order by tipo desc, id limit ${SHOWN_OCORRENCIAS}`,
    ),
    count: await tx.count(sql`ocorrencia where tarefa_id = ${tarefaId}`),
  }));
  for (const { tipo, referencia, campo, mensagem } of first) {
    const place = campo ? `${referencia}, ${referencia.startsWith('Linha') ? 'coluna' : 'campo'} ${campo}` : referencia;
    // The text came from a file and goes to a terminal.
    remark(`${tipo === 'AVISO' ? 'Aviso: ' : ''}${place}: ${mensagem}`.replace(/\p{Cc}/gu, ' '));
  }
  if (count > first.length)
    remark(`… e mais ${Decimal.de(count - first.length).formatar()}, nas ocorrências da tarefa ${tarefaId}.`);
}

/** Runs a Tarefa in this process, with its progress and its remarks on stderr. */
export async function runWithProgress<Input, State>(
  session: Session,
  job: Job<Input, State>,
  prepare: (act: Act) => Promise<NoInfer<Input>> | NoInfer<Input>,
  { label, motivo }: { label: string; motivo?: string },
): Promise<{ tarefaId: string; state: State }> {
  const { show, end } = progress(label);
  const onEarlier = (id: string) => remark(`Antes, a tarefa ${id}, do mesmo tipo, precisa terminar…`);
  const result = await runJob(session, job, prepare, {
    stop: stopSignal(),
    onProgress: show,
    onEarlier,
    motivo,
  }).finally(end);
  await showOcorrencias(session, result.tarefaId);
  return result;
}
