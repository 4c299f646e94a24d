import { encontrado, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import { perform } from '../audit/act.js';
import { sql } from '../database/sql.js';
import type { Session, Tx } from '../database/transaction.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';
import { registerFile, type Arquivo } from './arquivo.js';
import { storeBytes } from './storage.js';

export const SEE_CITIZEN_UPLOADS = 'arquivos.portal';

const MAX_MB = 8;
const UPLOADS: RateLimit = { name: 'arquivos.portal', max: 10, minutes: 24 * 60 };
const SIGNATURES = { pdf: '255044462d', jpg: 'ffd8ff', png: '89504e470d0a1a0a' };

async function readAll(content: AsyncIterable<Buffer | string> | Iterable<Buffer | string>): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of content) {
    pieces.push(Buffer.from(piece));
    size += piece.length;
    if (size > MAX_MB * 2 ** 20)
      throw new Recusa(
        'LIMITE_EXCEDIDO',
        `O arquivo passa de ${MAX_MB} MB. Envie uma foto ou um PDF menor.`,
        'arquivo',
      );
  }
  return Buffer.concat(pieces);
}

/** Anyone can have an account, so theirs are few, small, and named for what they really are. Only staff can fetch them. */
export async function uploadAsCitizen(
  session: Session,
  nome: string | undefined,
  content: AsyncIterable<Buffer | string> | Iterable<Buffer | string>,
): Promise<Arquivo> {
  const given = lerTexto('nome', 'Nome do arquivo', nome?.split(/[/\\]/).at(-1), 250);
  await limitRate(session, UPLOADS, session.actor.id ?? undefined);
  const bytes = await readAll(content);
  const [extension] =
    Object.entries(SIGNATURES).find(([, start]) => bytes.toString('hex', 0, 8).startsWith(start)) ?? [];
  if (!extension) throw entradaInvalida('arquivo', `"${given}" não é um PDF nem uma foto em JPEG ou PNG.`);

  const stored = await storeBytes(session, [bytes]);
  const description = {
    nome: `${given.replace(/\.\w+$/, '').replace(/\p{Cf}/gu, '')}.${extension}`,
    tipo: 'application/octet-stream',
    permissao: SEE_CITIZEN_UPLOADS,
  };
  return perform(session, { tipo: 'enviarArquivo' }, (act) => registerFile(act, stored, description));
}

/** A file that this very account sent. */
export async function requireOwnUpload(tx: Tx, id: string, campo = 'arquivoId'): Promise<Arquivo> {
  const arquivo = await tx.first<Arquivo>(sql`
    select f.* from arquivo f join ato a on a.id = f.ato_id
    where f.id = ${id} and f.permissao = ${SEE_CITIZEN_UPLOADS} and a.autor_id = ${tx.actor.id}`);
  return encontrado(arquivo, 'o arquivo', campo);
}
