import { Sorteio } from '../../core/demo/sorteio.js';

const FINEST = 1_000_000;

/** Seeded chance. A probability is from 0 to 1, since a day's share of a rare deed is well under 1%. */
export class Dice {
  constructor(seed) {
    this.sorteio = new Sorteio(String(seed));
  }

  /** Both ends are included. */
  int = (least, most) => this.sorteio.entre(least, most);

  chance = (probability) => this.int(1, FINEST) <= probability * FINEST;

  pick = (list) => this.sorteio.um(list);

  /** Often all, and never none. They keep their order. */
  some(list) {
    const chosen = this.chance(0.5) ? list : list.filter(() => this.chance(0.5));
    return chosen.length > 0 ? chosen : [this.pick(list)];
  }
}
