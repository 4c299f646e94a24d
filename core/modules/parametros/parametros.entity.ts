import { Entity, Property } from '@mikro-orm/postgresql';
import type { Data, Mes } from '../../kernel/index.js';
import type { Indice } from '../../legislacao/index.js';
import { Registro } from '../../platform/index.js';

/** Never edited, since memórias cite it: a correction is a new one, and this one is marked as replaced. */
@Entity()
export class Vigencia extends Registro {
  @Property({ type: 'text' })
  parametro!: string;

  @Property({ type: 'date' })
  inicio!: Data;

  @Property({ type: 'date', nullable: true })
  fim!: Data | null;

  /** JSON, kept as text so that a table's keys stay in the order in which they were entered. */
  @Property({ type: 'text' })
  valor!: string;

  @Property({ type: 'text' })
  fundamento!: string;

  @Property({ type: 'boolean' })
  exemplo!: boolean;

  @Property({ type: 'boolean' })
  substituida!: boolean;
}

/** A month that the town added to a shipped series, or corrected in it. */
@Entity()
export class IndiceMensal extends Registro {
  @Property({ type: 'text' })
  indice!: Indice;

  @Property({ type: 'text' })
  mes!: Mes;

  @Property({ type: 'text' })
  variacao!: string;
}

@Entity()
export class FeriadoLocal extends Registro {
  @Property({ type: 'date' })
  data!: Data;

  @Property({ type: 'text' })
  nome!: string;
}
