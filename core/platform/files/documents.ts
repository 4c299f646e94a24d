import type { Readable } from 'node:stream';
import { encontrado, garantido } from '../../kernel/index.js';
import { requirePermission } from '../access/actor.js';
import { inArea } from '../access/area.js';
import { perform } from '../audit/act.js';
import { takeTurn } from '../database/counter.js';
import { pack } from '../database/json.js';
import { identifier, sql } from '../database/sql.js';
import { read, type Session, type Tx } from '../database/transaction.js';
import type { Job } from '../jobs/job.js';
import { startTarefa } from '../jobs/tarefa.js';
import { waitForTarefa } from '../jobs/wait-for-tarefa.js';
import { notYours } from '../taxpayer/on-behalf.js';
import { mayRead } from '../taxpayer/openings.js';
import { filesOf, PDF, registerFile, type Arquivo } from './arquivo.js';
import { storeBytes } from './storage.js';

const WAIT_MS = 30_000;

/** A record that has one PDF. A worker renders it when it is first asked for, and from then on it never changes. */
export interface DocumentKind {
  /** The record's table, and the document's name in its address. */
  readonly tipo: string;
  readonly job: Job<{ id: string }, null>;
}

export function defineDocument(
  { tipo, permissao }: { tipo: string; permissao: string },
  render: (tx: Tx, id: string) => Promise<{ nome: string; pdf: Readable }>,
): DocumentKind {
  const job: DocumentKind['job'] = {
    tipo: `imprimir:${tipo}`,
    queue: 'documents',
    permissao,
    initial: null,
    async run(run) {
      const { session, input } = run;
      const { nome, pdf } = await read(session, (tx) => render(tx, input.id));
      const bytes = await storeBytes(session, pdf);
      await run.chunk(async (act) => {
        await takeTurn(act, `documento:${input.id}`);
        const [earlier] = await filesOf(act, input.id);
        if (!earlier) await registerFile(act, bytes, { nome, tipo: PDF, permissao, assuntoId: input.id });
        return { state: null };
      });
    },
  };
  return { tipo, job };
}

export function documentPath(session: Session, { tipo }: DocumentKind, id: string): string {
  return inArea(session, `/t/${session.tenant.slug}/documentos/${tipo}/${id}`);
}

/** The record's PDF, waiting for a worker to render it if this is the first time. */
export async function obtainDocument(session: Session, tipo: string, id: string): Promise<Arquivo> {
  const kind = session.app.all('documents').find((candidate) => candidate.tipo === tipo);
  const { job } = encontrado(kind, 'esse tipo de documento', 'tipo');
  if (session.actor.tipo !== 'CIDADAO') requirePermission(session.actor, job.permissao);
  else if (!(await read(session, (tx) => mayRead(tx, tipo, id, 'pdf')))) throw notYours('id');
  const stored = () =>
    read(session, async (tx) => {
      encontrado(await tx.first(sql`select from ${identifier(tipo)} where id = ${id}`), 'o documento', 'id');
      return (await filesOf(tx, id))[0];
    });

  const ready = await stored();
  if (ready) return ready;
  const asked = await read(session, (tx) =>
    tx.first<{ id: string }>(sql`
      select id from tarefa
      where estado in ('PENDENTE', 'EXECUTANDO') and tipo = ${job.tipo} and entrada = ${pack({ id })}`),
  );
  const tarefaId = asked?.id ?? (await perform(session, { tipo: job.tipo }, (act) => startTarefa(act, job, { id })));
  await waitForTarefa(session, tarefaId, { stop: AbortSignal.timeout(WAIT_MS) });
  return garantido(await stored(), 'the rendered document');
}
