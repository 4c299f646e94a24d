import { rm } from 'node:fs/promises';
import { entradaInvalida, lerTexto } from '../../kernel/index.js';
import { requirePermission } from '../access/actor.js';
import { perform } from '../audit/act.js';
import type { Session } from '../database/transaction.js';
import { registerFile, type Arquivo } from './arquivo.js';
import { MAX_UPLOAD_BYTES, pathOfFile, storeBytes } from './storage.js';

export const UPLOAD_PERMISSION = 'arquivos.enviar';

/** Keeps a file for an operation to read. Its type is never taken from the sender, so it can only be downloaded. */
export async function enviarArquivo(
  session: Session,
  nome: string | undefined,
  content: AsyncIterable<Buffer | string> | Iterable<Buffer | string>,
): Promise<Arquivo> {
  requirePermission(session.actor, UPLOAD_PERMISSION);
  const description = {
    nome: lerTexto('nome', 'Nome do arquivo', nome?.split(/[/\\]/).at(-1), 255),
    tipo: 'application/octet-stream',
    permissao: UPLOAD_PERMISSION,
  };
  const bytes = await storeBytes(session, content, MAX_UPLOAD_BYTES);
  if (bytes.tamanho === 0) {
    await rm(pathOfFile(session, bytes.id));
    throw entradaInvalida('arquivo', `O arquivo "${description.nome}" está vazio.`);
  }
  return perform(session, { tipo: 'enviarArquivo' }, (act) => registerFile(act, bytes, description));
}
