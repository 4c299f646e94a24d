import { constants } from 'node:fs';
import { lstat, mkdir, open, readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { decodificarOitoBits } from '../../formats/codificacao/index.js';
import { garantido } from '../../kernel/index.js';
import { OutboundFailure, type Session } from '../../platform/index.js';
import type { FonteDeRetornos } from './fonte.js';

export interface ArquivoNaPasta {
  readonly nome: string;
  readonly tamanho: bigint;
  readonly modificadoEm: Date;
}

/** A folder, here or on another server, that is only ever read. What goes wrong is an `OutboundFailure`. */
export interface Pasta {
  /** Its plain files: no folder and no link. */
  listar(): Promise<ArquivoNaPasta[]>;
  /** Up to one byte more than was listed, which is enough to see that it has grown. */
  ler(arquivo: ArquivoNaPasta): Promise<Buffer>;
  fechar(): void;
}

/** Each town has its own, so staff can point at nothing else on the machine. */
export const caminhoDaPasta = ({ app, tenant }: Session, { pasta }: Pick<FonteDeRetornos, 'pasta'>): string =>
  join(app.settings.inboxDir, tenant.slug, pasta);

function falhar(oQue: string): (erro: unknown) => never {
  return (erro) => {
    throw new OutboundFailure(`Não foi possível ler ${oQue} (${(erro as NodeJS.ErrnoException).code}).`);
  };
}

export function pastaLocal(session: Session, fonte: FonteDeRetornos): Pasta {
  const caminho = caminhoDaPasta(session, fonte);
  /** By name. A bank's program may write names in Latin-1, which only their own bytes can open. */
  const caminhos = new Map<string, Buffer>();

  async function listar(): Promise<ArquivoNaPasta[]> {
    await mkdir(caminho, { recursive: true });
    const arquivos: ArquivoNaPasta[] = [];
    for (const bytes of await readdir(caminho, 'buffer')) {
      const [nome, inteiro] = [decodificarOitoBits(bytes), Buffer.concat([Buffer.from(caminho + sep), bytes])];
      caminhos.set(nome, inteiro);
      // It may have been renamed since the listing.
      const estado = await lstat(inteiro).catch(() => undefined);
      if (estado?.isFile()) arquivos.push({ nome, tamanho: BigInt(estado.size), modificadoEm: estado.mtime });
    }
    return arquivos;
  }

  async function ler({ nome, tamanho }: ArquivoNaPasta): Promise<Buffer> {
    const arquivo = await open(garantido(caminhos.get(nome)), constants.O_RDONLY | constants.O_NOFOLLOW);
    return buffer(arquivo.createReadStream({ start: 0, end: Number(tamanho) }));
  }

  return {
    listar: () => listar().catch(falhar('a pasta')),
    ler: (arquivo) => ler(arquivo).catch(falhar(`o arquivo ${arquivo.nome}`)),
    fechar: () => undefined,
  };
}
