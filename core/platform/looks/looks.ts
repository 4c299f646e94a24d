import { distintos, garantido, idsDe } from '../../kernel/index.js';
import { identifier, sql, Sql } from '../database/sql.js';
import { read, type Session } from '../database/transaction.js';
import type { DataKind, PersonalData } from './personal-data.js';
import { writeLooks, type Look } from './write-looks.js';

async function subjectsOf(session: Session, { whose }: PersonalData, records: readonly unknown[]): Promise<string[]> {
  const found = whose(records as never[]);
  const ids = found instanceof Sql ? idsDe(await read(session, (tx) => tx.query<{ id: string }>(found))) : found;
  return distintos(ids).filter((id) => typeof id === 'string');
}

interface Shown {
  readonly session: Session;
  readonly records: Map<PersonalData, unknown[]>;
  readonly listed: Set<string>;
  readonly reports: Set<string>;
}

async function looksOf({ session, records, listed, reports }: Shown): Promise<Look[]> {
  const kinds = new Map<string, DataKind[]>();
  for (const [declaration, rows] of records) {
    for (const id of await subjectsOf(session, declaration, rows)) {
      kinds.set(id, [...(kinds.get(id) ?? []), declaration.kind]);
    }
  }
  const looks: Look[] = [...kinds].map(([assuntoId, dados]) => ({ assuntoId, dados: distintos(dados).sort() }));
  const listados = [...listed].filter((id) => !kinds.has(id));
  if (listados.length > 0) looks.push({ listados, dados: ['lista'] });
  for (const relatorio of reports) looks.push({ relatorio, dados: ['relatorio'] });
  return looks;
}

/** The personal data that one request has put in its answer. */
export class Looks {
  private shown?: Shown;

  private of(session: Session): Shown {
    return (this.shown ??= { session, records: new Map(), listed: new Set(), reports: new Set() });
  }

  show(session: Session, declaration: PersonalData, record: unknown): void {
    const { records } = this.of(session);
    const earlier = records.get(declaration);
    if (earlier) earlier.push(record);
    else records.set(declaration, [record]);
  }

  list(session: Session, subjectId: string): void {
    this.of(session).listed.add(subjectId);
  }

  /** A report's rows are text, with no subject to name, so its title and filters are kept instead. */
  report(session: Session, description: string): void {
    this.of(session).reports.add(description);
  }

  /** The answer must wait for this, and be withheld if it fails. */
  async record(ip: string | undefined): Promise<void> {
    const { shown } = this;
    this.shown = undefined;
    if (shown) await writeLooks(shown.session, ip, await looksOf(shown));
  }
}

/** For records of a type of the graph that are served outside it. */
export function recordShown(
  session: Session,
  ip: string | undefined,
  type: string,
  records: readonly unknown[],
): Promise<void> {
  const declaration = garantido(
    session.app.all('personalData').find((one) => one.type === type),
    `whose data ${type} holds`,
  );
  const looks = new Looks();
  for (const record of records) looks.show(session, declaration, record);
  return looks.record(ip);
}

/** Puts a download on record. A report or an export has no one subject: the file, which never changes, says whose data it holds. */
export async function recordDownload(
  session: Session,
  ip: string | undefined,
  { id: arquivoId, assuntoId }: { id: string; assuntoId: string | null },
): Promise<void> {
  const owner = await read(session, async (tx) => {
    for (const declaration of session.app.all('personalData')) {
      const { table, attaching } = declaration;
      const owning = assuntoId
        ? table && sql`select * from ${identifier(table)} where id = ${assuntoId}`
        : attaching?.(arquivoId);
      const rows = owning ? await tx.query(owning) : [];
      if (rows.length > 0) return { declaration, rows };
    }
    return undefined;
  });
  const subjects = owner ? await subjectsOf(session, owner.declaration, owner.rows) : [];
  const look: Look = { arquivoId, dados: ['arquivo'] };
  await writeLooks(session, ip, subjects.length > 0 ? subjects.map((id) => ({ ...look, assuntoId: id })) : [look]);
}
