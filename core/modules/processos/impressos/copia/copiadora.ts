import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { TipoCopiavel } from './thread.js';

export interface PedidoDeCopia {
  readonly caminho: string;
  readonly tipo: TipoCopiavel;
  readonly maximoDeFolhas: number;
}

/** A file as A4 sheets that only draw. */
export interface Copia {
  readonly pdf: Uint8Array;
  readonly folhas: number;
}

const COPIAVEIS: readonly string[] = ['application/pdf', 'image/jpeg', 'image/png'] satisfies TipoCopiavel[];
export const ehCopiavel = (tipo: string): tipo is TipoCopiavel => COPIAVEIS.includes(tipo);

const THREAD = join(
  dirname(createRequire(import.meta.url).resolve('erario/package.json')),
  'dist/core/modules/processos/impressos/copia/thread.js',
);

/** For each file. */
const LIMITES = { segundos: 60, megabytes: 1024 };

/** Copies files, one at a time, in a thread that is ended if one takes too much time or memory. */
export class Copiadora {
  private thread?: Worker;

  constructor(private readonly limites = LIMITES) {}

  /** Gives the copy, or why there is none. */
  async copiar(pedido: PedidoDeCopia): Promise<Copia | string> {
    const thread = this.thread ?? (await this.ligar());
    const excesso = new AbortController();
    const { segundos, megabytes } = this.limites;
    // A thread's own limits leave out buffers, which is where a compressed stream grows.
    const [ate, teto] = [Date.now() + segundos * 1000, process.memoryUsage.rss() + megabytes * 2 ** 20];
    const vigia = setInterval(() => (Date.now() > ate || process.memoryUsage.rss() > teto) && excesso.abort(), 50);
    try {
      thread.postMessage(pedido);
      const [copia] = (await once(thread, 'message', { signal: excesso.signal })) as [Copia | string];
      return copia;
    } catch (erro) {
      await this.desligar();
      if (!excesso.signal.aborted && (erro as { code?: string }).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw erro;
      return 'O arquivo é pesado demais para ser incorporado.';
    } finally {
      clearInterval(vigia);
    }
  }

  async desligar(): Promise<void> {
    await this.thread?.terminate();
    this.thread = undefined;
  }

  private async ligar(): Promise<Worker> {
    this.thread = new Worker(THREAD, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: LIMITES.megabytes } });
    await once(this.thread, 'message');
    return this.thread;
  }
}
