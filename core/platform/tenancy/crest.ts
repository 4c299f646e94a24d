import { readFile } from 'node:fs/promises';
import type { Act } from '../audit/act.js';
import { changed, recordChanges } from '../audit/changes.js';
import { sql } from '../database/sql.js';
import { read, type Session } from '../database/transaction.js';
import { registerFile, requireFile } from '../files/arquivo.js';
import { pathOfFile, storeBytes, type StoredBytes } from '../files/storage.js';
import { badCrest, crestImageFrom } from './crest-image.js';
import type { Tenant } from './tenant.js';

export const CHANGE_TOWN = 'municipio.alterar';
export const CREST_TYPE = 'image/png';
const MAX_MEGABYTES = 5;

/** Checks an image and puts it on disk, for `setCrest`. */
export const storeCrest = (session: Session, file: Buffer): Promise<StoredBytes> =>
  storeBytes(session, [crestImageFrom(file)]);

export async function storeUploadedCrest(session: Session, arquivoId: string): Promise<StoredBytes> {
  const { id, tamanho } = await read(session, (tx) => requireFile(tx, arquivoId));
  if (tamanho > MAX_MEGABYTES * 2 ** 20) throw badCrest(`A imagem passa de ${MAX_MEGABYTES} MB. Use uma menor.`);
  return storeCrest(session, await readFile(pathOfFile(session, id)));
}

/** With `null`, the town has no crest. */
export async function setCrest(act: Act, image: StoredBytes | null): Promise<Tenant> {
  const before = await act.one<Pick<Tenant, 'brasaoId'>>(sql`select brasao_id from tenant for no key update`);
  if (image) await registerFile(act, image, { nome: 'brasao.png', tipo: CREST_TYPE, permissao: CHANGE_TOWN });
  const brasaoId = image?.id ?? null;
  await act.query(sql`update tenant set brasao_id = ${brasaoId}`);
  const change = changed('tenant', act.tenant.id, before, { brasaoId });
  await recordChanges(act, change ? [change] : []);
  return { ...act.tenant, brasaoId };
}
