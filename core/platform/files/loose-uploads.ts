import { rm } from 'node:fs/promises';
import { encontrado, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import { write, type Session } from '../database/transaction.js';
import type { UploadPurpose } from './purposes.js';
import { pathOfFile } from './storage.js';

const HOURS_TO_ATTACH = 24;

export function awaitClaim(act: Act, arquivoId: string): Promise<void> {
  const expiraEm = new Date(act.agora.getTime() + HOURS_TO_ATTACH * 3_600_000);
  return insertRows(act, 'arquivo_avulso', [{ arquivoId, expiraEm }]);
}

/** Keeps for good a file that this same actor sent for this purpose. No other can be made readable by attaching it. */
export async function claimUpload(act: Act, { finalidade }: UploadPurpose, id: string, campo: string): Promise<void> {
  const own = await act.first<{ nome: string }>(sql`
    select f.nome from arquivo f join ato a on a.id = f.ato_id
    where f.id = ${id} and f.finalidade = ${finalidade} and a.autor_id is not distinct from ${act.actor.id}`);
  const { nome } = encontrado(own, 'o arquivo', campo);
  if (await act.first(sql`delete from arquivo_avulso where arquivo_id = ${id} returning 1`)) return;
  throw new Recusa('CONFLITO', `"${nome}" já foi anexado, ou esperou mais de um dia. Envie-o de novo.`, campo);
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
