import type { App } from '../app.js';
import { insertRows } from '../database/bulk.js';
import { write, type Session } from '../database/transaction.js';
import { newId } from '../ids.js';
import type { DataKind } from './personal-data.js';

export const REPEAT_MINUTES = 10;
const MAX_REMEMBERED = 200_000;

export interface Look {
  readonly assuntoId?: string;
  /** Those of a list, which has no one subject. */
  readonly listados?: readonly string[];
  readonly arquivoId?: string;
  readonly relatorio?: string;
  readonly dados: readonly DataKind[];
}

/** One town's log, as this process writes it. Requests that end during a write share the next one. */
class Writer {
  private recent = new Set<string>();
  private since = 0;
  private next?: { rows: object[]; written: Promise<void> };
  private last: Promise<unknown> = Promise.resolve();

  /** What is on record since a few minutes ago. Forgetting early only writes a look twice. */
  remembered(now: Date): Set<string> {
    if (Math.abs(now.getTime() - this.since) >= REPEAT_MINUTES * 60_000 || this.recent.size > MAX_REMEMBERED) {
      this.recent = new Set();
      this.since = now.getTime();
    }
    return this.recent;
  }

  add(session: Session, rows: readonly object[]): Promise<void> {
    if (!this.next) {
      const waiting: object[] = [];
      const written = this.last.then(() => {
        this.next = undefined;
        return write(session, (tx) => insertRows(tx, 'consulta', waiting));
      });
      this.next = { rows: waiting, written };
      this.last = written.catch(() => undefined);
    }
    for (const row of rows) this.next.rows.push(row);
    return this.next.written;
  }
}

const writers = new WeakMap<App, Map<string, Writer>>();

function writerOf({ app, tenant }: Session): Writer {
  const ofApp = writers.get(app) ?? new Map<string, Writer>();
  const writer = ofApp.get(tenant.id) ?? new Writer();
  writers.set(app, ofApp.set(tenant.id, writer));
  return writer;
}

function marksOf({ assuntoId = '', listados = [assuntoId], arquivoId, relatorio, dados }: Look): string[] {
  return listados.flatMap((id) => dados.map((kind) => `${id} ${arquivoId ?? relatorio ?? kind}`));
}

/** Puts on record the looks that show something new, and resolves once they are committed. */
export async function writeLooks(session: Session, ip: string | undefined, looks: readonly Look[]): Promise<void> {
  const { id: autorId, tipo: autorTipo, nome: autor } = session.actor;
  const feitaEm = session.app.clock();
  const writer = writerOf(session);
  const recent = writer.remembered(feitaEm);
  const marks = (look: Look) => marksOf(look).map((mark) => `${autorId ?? ''} ${ip ?? ''} ${mark}`);

  const fresh = looks.filter((look) => marks(look).some((mark) => !recent.has(mark)));
  if (fresh.length === 0) return;
  const rows = fresh.map(({ assuntoId, listados, arquivoId, relatorio, dados }) => {
    return { id: newId(), autorId, autorTipo, autor, ip, feitaEm, assuntoId, listados, arquivoId, relatorio, dados };
  });
  await writer.add(session, rows);
  for (const mark of fresh.flatMap(marks)) recent.add(mark);
}
