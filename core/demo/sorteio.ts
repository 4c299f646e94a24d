import { createHash } from 'node:crypto';
import { garantido } from '../kernel/index.js';

/** Random draws that are the same for the same seed, so the demo and the benchmarks repeat. */
export class Sorteio {
  private estado: number;

  constructor(semente: string) {
    this.estado = createHash('sha256').update(semente).digest().readUInt32BE() || 1;
  }

  /** From `de` to `ate`, both included. Marsaglia's xorshift. */
  entre(de: number, ate: number): number {
    this.estado ^= this.estado << 13;
    this.estado ^= this.estado >>> 17;
    this.estado ^= this.estado << 5;
    return de + ((this.estado >>> 0) % (ate - de + 1));
  }

  chance(porCento: number): boolean {
    return this.entre(1, 100) <= porCento;
  }

  um<T>(itens: readonly T[]): T {
    return garantido(itens[this.entre(0, itens.length - 1)]);
  }

  /** One of the keys, as often as its weight says. */
  pesado<Chave extends string>(pesos: Record<Chave, number>): Chave {
    return this.um(Object.entries<number>(pesos).flatMap(([chave, peso]) => Array<Chave>(peso).fill(chave as Chave)));
  }
}
