import { ID, Int } from 'type-graphql';
import { encontrado } from '../../kernel/index.js';
import { can } from '../access/actor.js';
import { inArea } from '../access/area.js';
import type { Act } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import type { Session, Tx } from '../database/transaction.js';
import { connectionOf } from '../graphql/connection.js';
import { field, output, SIGNED_IN } from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import { findPurpose } from './purposes.js';
import type { StoredBytes } from './storage.js';

export const PDF = 'application/pdf';
export const CSV = 'text/csv; charset=utf-8';

@output('Um arquivo guardado. Nunca muda.', SIGNED_IN)
export class Arquivo {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O nome com que é baixado.')
  nome!: string;

  @field(() => String, 'O tipo de mídia.')
  tipo!: string;

  @field(() => Int, 'O tamanho em bytes.')
  tamanho!: number;

  @field(() => String, 'O SHA-256 do conteúdo, em hexadecimal.')
  sha256!: string;

  @field(() => InstanteScalar, 'Quando foi guardado.')
  criadoEm!: Date;

  /** What it takes to fetch it. */
  permissao!: string;
  /** The `UploadPurpose` that it was sent for. */
  finalidade?: string | null;
  /** The Tarefa or record that it belongs to. */
  assuntoId!: string | null;
}

export const ArquivoConnection = connectionOf(Arquivo);

export const filePath = (session: Session, id: string): string =>
  inArea(session, `/t/${session.tenant.slug}/arquivos/${id}`);

export type FileDescription = Pick<Arquivo, 'nome' | 'tipo' | 'permissao' | 'finalidade'> & { assuntoId?: string };

/** Makes bytes that are already safe on disk part of the town's data, when the act commits. */
export async function registerFile(act: Act, bytes: StoredBytes, description: FileDescription): Promise<Arquivo> {
  const arquivo = { ...bytes, ...description, assuntoId: description.assuntoId ?? null, criadoEm: act.agora };
  await insertRows(act, 'arquivo', [{ ...arquivo, atoId: act.atoId }]);
  return arquivo;
}

async function mayFetch(tx: Tx, { id, permissao, finalidade }: Arquivo): Promise<boolean> {
  if (!can(tx.actor, permissao)) return false;
  return finalidade ? ((await findPurpose(tx.app, finalidade)?.mayFetch(tx, id)) ?? false) : true;
}

/** A file that the actor may not fetch is one that is not there. */
export async function requireFile(tx: Tx, id: string, campo = 'arquivoId'): Promise<Arquivo> {
  const arquivo = await tx.first<Arquivo>(sql`select * from arquivo where id = ${id}`);
  return encontrado(arquivo && (await mayFetch(tx, arquivo)) ? arquivo : undefined, 'o arquivo', campo);
}

export function filesOf(tx: Tx, assuntoId: string): Promise<Arquivo[]> {
  return tx.query(sql`select * from arquivo where assunto_id = ${assuntoId} order by id`);
}
