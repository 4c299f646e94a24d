import { constants, createReadStream, createWriteStream } from 'node:fs';
import { access, mkdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { encontrado, Recusa } from '../kernel/index.js';
import { enviarArquivo } from '../platform/files/upload.js';
import { filesOf, pathOfFile, read, type Arquivo, type Session } from '../platform/index.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'o caminho não existe',
  EACCES: 'falta permissão',
  EISDIR: 'é uma pasta',
  ENOTDIR: 'parte do caminho não é uma pasta',
  EEXIST: 'há um arquivo no lugar da pasta',
  ENOSPC: 'o disco está cheio',
  EROFS: 'o disco só permite leitura',
};

type Verb = 'ler' | 'gravar';

function explained(verb: Verb, path: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new Recusa('ARQUIVO_INVALIDO', `Não foi possível ${verb} "${path}": ${cause}.`) : error;
}

async function explaining<T>(verb: Verb, path: string, operation: () => Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    throw explained(verb, path, error);
  }
}

export const readLocal = (path: string): Promise<Buffer> => explaining('ler', path, () => readFile(path));

/** Stores the file as an upload would, so that any worker can go on with it. */
export function upload(session: Session, path: string): Promise<Arquivo> {
  async function* content() {
    try {
      yield* createReadStream(path) as AsyncIterable<Buffer>;
    } catch (error) {
      throw explained('ler', path, error);
    }
  }
  return explaining('gravar', session.app.settings.dataDir, () => enviarArquivo(session, basename(path), content()));
}

/** Called before long work, so that a mistyped path does not come to light only at its end. */
export function prepareFolder(path: string): Promise<void> {
  return explaining('gravar', path, async () => {
    await mkdir(path, { recursive: true });
    await access(path, constants.W_OK);
  });
}

export async function prepareFile(path: string | undefined): Promise<void> {
  if (path === undefined) return;
  await prepareFolder(dirname(path));
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new Recusa('ARQUIVO_INVALIDO', `Não foi possível gravar "${path}": é uma pasta.`);
}

export function download(session: Session, arquivo: Arquivo, path: string): Promise<void> {
  return explaining('gravar', path, () =>
    pipeline(createReadStream(pathOfFile(session, arquivo.id)), createWriteStream(path)),
  );
}

export const resultsOf = (session: Session, tarefaId: string): Promise<Arquivo[]> =>
  read(session, (tx) => filesOf(tx, tarefaId));

/** For a Tarefa that makes one file. */
export async function downloadResult(session: Session, tarefaId: string, path: string): Promise<void> {
  await prepareFile(path);
  await download(session, encontrado((await resultsOf(session, tarefaId))[0], 'o arquivo da tarefa', 'tarefa'), path);
}
