import { rm } from 'node:fs/promises';
import { encontrado, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { sql, type Sql } from '../database/sql.js';
import { write, type Session, type Tx } from '../database/transaction.js';
import type { Arquivo } from './arquivo.js';
import type { UploadPurpose } from './purposes.js';
import { pathOfFile } from './storage.js';

const HOURS_TO_ATTACH = 24;

export function awaitClaim(act: Act, arquivoId: string): Promise<void> {
  const expiraEm = new Date(act.agora.getTime() + HOURS_TO_ATTACH * 3_600_000);
  return insertRows(act, 'arquivo_avulso', [{ arquivoId, expiraEm }]);
}

type Loose = Pick<Arquivo, 'nome' | 'tamanho'>;

/** Only of a file that this same actor sent for this purpose. No other can be made readable by attaching it. */
async function changeOwn(
  act: Act,
  { finalidade }: UploadPurpose,
  id: string,
  campo: string,
  change: Sql,
): Promise<Loose> {
  const own = await act.first<Loose>(sql`
    select f.nome, f.tamanho from arquivo f join ato a on a.id = f.ato_id
    where f.id = ${id} and f.finalidade = ${finalidade} and a.autor_id is not distinct from ${act.actor.id}`);
  const file = encontrado(own, 'o arquivo', campo);
  if (await act.first(sql`${change} where arquivo_id = ${id} returning 1`)) return file;
  throw new Recusa('CONFLITO', `"${file.nome}" já foi anexado, ou esperou mais de um dia. Envie-o de novo.`, campo);
}

/** Keeps a file for good. */
export async function claimUpload(act: Act, purpose: UploadPurpose, id: string, campo: string): Promise<void> {
  await changeOwn(act, purpose, id, campo, sql`delete from arquivo_avulso`);
}

/** Lets a file wait longer to be claimed, as a draft's do. */
export const holdUpload = (act: Act, purpose: UploadPurpose, id: string, campo: string, until: Date): Promise<Loose> =>
  changeOwn(act, purpose, id, campo, sql`update arquivo_avulso set expira_em = ${until}`);

/** Leaves to the next purge those of these files that nothing has claimed. */
export async function dropUploads(tx: Tx, ids: readonly string[]): Promise<void> {
  await tx.query(sql`update arquivo_avulso set expira_em = ${tx.agora} where arquivo_id = any(${ids})`);
}

/** The bytes go after the commit, so a file that is being claimed keeps them. Its row stays, with the act that sent it. */
export async function purgeLooseUploads(session: Session): Promise<void> {
  const expired = await write(session, (tx) =>
    tx.query<{ arquivoId: string }>(
      sql`delete from arquivo_avulso where expira_em <= ${tx.agora} returning arquivo_id`,
    ),
  );
  for (const { arquivoId } of expired) await rm(pathOfFile(session, arquivoId), { force: true });
}
