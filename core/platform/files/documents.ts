import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { encontrado, garantido, Recusa } from '../../kernel/index.js';
import { requirePermission, requireStaff } from '../access/actor.js';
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
  /** For the few whose paper can be outdated or withheld: each edition has its own PDF, and a refusal gives none. */
  readonly edition?: (tx: Tx, id: string) => Promise<string>;
  /** What staff need to fetch one, where that depends on the record. By default, the job's permission. */
  readonly permissionFor?: (tx: Tx, id: string) => Promise<string>;
  /** For one that will never be handed out again: what a paper that was to have it as an annex says instead. */
  readonly lapsed?: (tx: Tx, id: string) => Promise<string | undefined>;
  readonly render?: Render;
}

type Render = (tx: Tx, id: string) => Promise<{ nome: string; pdf: Readable }>;

/** The id under which today's edition is kept. */
async function subjectOf(tx: Tx, id: string, edition: DocumentKind['edition']): Promise<string> {
  const name = await edition?.(tx, id);
  return name
    ? createHash('sha256')
        .update(`${id} ${name}`)
        .digest('hex')
        .slice(0, 32)
        .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
    : id;
}

export function defineDocument(
  { tipo, permissao, edition, lapsed }: Pick<DocumentKind, 'tipo' | 'edition' | 'lapsed'> & { permissao: string },
  render: Render,
): DocumentKind {
  const job: DocumentKind['job'] = {
    tipo: `imprimir:${tipo}`,
    queue: 'documents',
    permissao,
    initial: null,
    async run(run) {
      const { session, input } = run;
      const { assuntoId, nome, pdf } = await read(session, async (tx) => ({
        assuntoId: await subjectOf(tx, input.id, edition),
        ...(await render(tx, input.id)),
      }));
      const bytes = await storeBytes(session, pdf);
      await run.chunk(async (act) => {
        await takeTurn(act, `documento:${input.id}`);
        const [earlier] = await filesOf(act, assuntoId);
        if (!earlier) await registerFile(act, bytes, { nome, tipo: PDF, permissao, assuntoId });
        return { state: null };
      });
    },
  };
  return { tipo, job, edition, lapsed, render };
}

/** Today's edition of a record's PDF, to go inside another, or why it has lapsed. It is not stored, and nobody's permission is checked. */
export async function drawDocument(session: Session, tipo: string, id: string): Promise<Buffer | string> {
  const kind = session.app.all('documents').find((candidate) => candidate.tipo === tipo);
  const drawn = await read(session, async (tx) => {
    const lapsed = await kind?.lapsed?.(tx, id);
    if (lapsed) return lapsed;
    await kind?.edition?.(tx, id);
    return garantido(kind?.render, `a way to draw a ${tipo}`)(tx, id);
  });
  return typeof drawn === 'string' ? drawn : buffer(drawn.pdf);
}

export function documentPath(session: Session, { tipo }: DocumentKind, id: string): string {
  return inArea(session, `/t/${session.tenant.slug}/documentos/${tipo}/${id}`);
}

/** The record's PDF, waiting for a worker to render it if this is the first time. */
export async function obtainDocument(session: Session, tipo: string, id: string): Promise<Arquivo> {
  const kind = session.app.all('documents').find((candidate) => candidate.tipo === tipo);
  const { job, permissionFor } = encontrado(kind, 'esse tipo de documento', 'tipo');
  if (session.actor.tipo !== 'CIDADAO') {
    requireStaff(session.actor);
    requirePermission(
      session.actor,
      permissionFor ? await read(session, (tx) => permissionFor(tx, id)) : job.permissao,
    );
  } else if (!(await read(session, (tx) => mayRead(tx, tipo, id, 'pdf')))) throw notYours('id');
  return renderedDocument(session, tipo, id);
}

/** The same, for a caller that has checked by its own rule who may have it. */
export async function renderedDocument(session: Session, tipo: string, id: string): Promise<Arquivo> {
  const { job, edition } = garantido(session.app.all('documents').find((candidate) => candidate.tipo === tipo));
  const stored = () =>
    read(session, async (tx) => {
      encontrado(await tx.first(sql`select from ${identifier(tipo)} where id = ${id}`), 'o documento', 'id');
      return (await filesOf(tx, await subjectOf(tx, id, edition)))[0];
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
  const rendered = await stored();
  if (rendered) return rendered;
  throw new Recusa('CONFLITO', 'O documento mudou enquanto era gerado. Peça-o de novo.');
}
