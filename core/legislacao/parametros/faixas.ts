import { Decimal, garantido, type Numero } from '../../kernel/index.js';

interface Faixa {
  /** Included in the bracket. The last one has no limit. */
  readonly ate: Decimal | null;
  readonly valor: Decimal;
}

export interface Fatia {
  /** The part of the amount that lies in this bracket. */
  readonly base: Decimal;
  readonly valor: Decimal;
}

/** Brackets in rising order, each up to and including its limit. */
export class Faixas {
  constructor(private readonly faixas: readonly Faixa[]) {}

  /** The figure of the one bracket in which the amount falls. */
  para(quantia: Numero): Decimal {
    return garantido(this.faixas.find(({ ate }) => !ate?.menorQue(quantia))).valor;
  }

  /** Cuts the amount into one slice for each bracket that it reaches. */
  fatiar(quantia: Numero): Fatia[] {
    const fatias = [];
    let piso = Decimal.ZERO;
    for (const { ate, valor } of this.faixas) {
      if (!piso.menorQue(quantia)) break;
      const teto = ate ? ate.noMaximo(quantia) : Decimal.de(quantia);
      fatias.push({ base: teto.menos(piso), valor });
      piso = teto;
    }
    return fatias;
  }

  /** Limits written in a fiscal unit, turned into reais at that unit's value. */
  emReais(valorDaUnidade: Numero): Faixas {
    return new Faixas(this.faixas.map(({ ate, valor }) => ({ ate: ate && ate.vezes(valorDaUnidade), valor })));
  }
}
