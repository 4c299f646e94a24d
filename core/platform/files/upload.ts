import { rm } from 'node:fs/promises';
import { entradaInvalida, garantido, lerTexto, Recusa } from '../../kernel/index.js';
import { can, requireCitizen, requirePermission } from '../access/actor.js';
import { perform } from '../audit/act.js';
import type { Session } from '../database/transaction.js';
import { CITIZEN } from '../graphql/decorators.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';
import { registerFile, type Arquivo } from './arquivo.js';
import { awaitClaim } from './loose-uploads.js';
import { findPurpose, type UploadPurpose } from './purposes.js';
import { MAX_UPLOAD_BYTES, pathOfFile, storeBytes } from './storage.js';

export const UPLOAD_PERMISSION = 'arquivos.enviar';

/** Anyone can have an account. */
const BY_A_CITIZEN: RateLimit = { name: 'arquivos.cidadao', max: 10, minutes: 24 * 60 };

/** An account that was shown to act for someone may have an audit's worth of papers to send. */
export const uploadLimitOf = ({ actor }: Session, limit: RateLimit): RateLimit =>
  actor.representacoes?.length ? { ...limit, name: `${limit.name}.vinculado`, max: limit.max * 20 } : limit;

async function admit(session: Session, { sendPermission }: UploadPurpose): Promise<void> {
  const { app, actor } = session;
  const rules = typeof sendPermission === 'string' ? [sendPermission] : sendPermission(app);
  const rule =
    rules.find((one) => (one === CITIZEN ? actor.tipo === 'CIDADAO' : can(actor, one))) ?? garantido(rules[0]);
  if (rule === CITIZEN) {
    requireCitizen(actor);
    await limitRate(session, uploadLimitOf(session, BY_A_CITIZEN), actor.id ?? undefined);
  } else requirePermission(actor, rule);
}

const readName = (nome?: string) => lerTexto('nome', 'Nome do arquivo', nome?.split(/[/\\]/).at(-1), 255);

const empty = (nome: string) => entradaInvalida('arquivo', `O arquivo "${nome}" está vazio.`);

/** Keeps a file for an operation to read. Its type is never taken from the sender, so it can only be downloaded. */
export async function enviarArquivo(
  session: Session,
  nome: string | undefined,
  content: AsyncIterable<Buffer | string> | Iterable<Buffer | string>,
): Promise<Arquivo> {
  requirePermission(session.actor, UPLOAD_PERMISSION);
  const description = {
    nome: readName(nome),
    tipo: 'application/octet-stream',
    permissao: UPLOAD_PERMISSION,
  };
  const bytes = await storeBytes(session, content, MAX_UPLOAD_BYTES);
  if (bytes.tamanho === 0) {
    await rm(pathOfFile(session, bytes.id));
    throw empty(description.nome);
  }
  return perform(session, { tipo: 'enviarArquivo' }, (act) => registerFile(act, bytes, description));
}

/** Keeps a file for an `UploadPurpose`, to be taken by `claimUpload`. Nothing is written until it has passed that purpose's checks. */
export async function enviarArquivoPara(
  session: Session,
  finalidade: string,
  nome: string | undefined,
  content: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<Arquivo> {
  const purpose = findPurpose(session.app, finalidade);
  if (!purpose) throw entradaInvalida('finalidade', `Não se enviam arquivos para "${finalidade.slice(0, 40)}".`);
  await admit(session, purpose);
  const given = readName(nome);

  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of content) {
    pieces.push(piece);
    size += piece.length;
    if (size > purpose.maxBytes) {
      const message = `O arquivo "${given}" passa do limite de ${purpose.maxBytes / 2 ** 20} MB. Reduza-o ou divida-o.`;
      throw new Recusa('LIMITE_EXCEDIDO', message, 'arquivo');
    }
  }
  if (size === 0) throw empty(given);

  const description = {
    ...purpose.inspect(Buffer.concat(pieces), given),
    permissao: purpose.fetchPermission,
    finalidade,
  };
  const bytes = await storeBytes(session, pieces);
  return perform(session, { tipo: 'enviarArquivo' }, async (act) => {
    const arquivo = await registerFile(act, bytes, description);
    await awaitClaim(act, arquivo.id);
    return arquivo;
  });
}
