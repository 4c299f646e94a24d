import { Entity, Property } from '@mikro-orm/postgresql';
import type { Data } from '../../kernel/index.js';
import type { Indice } from '../../legislacao/index.js';
import { Registro } from '../../platform/index.js';

/** Never edited, since memórias cite it: a correction is a new one, and this one gets its `baixa`. */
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

  @Property({ type: 'date', nullable: true })
  publicadaEm!: Data | null;

  /** The index that its rise does not pass, when it only makes up for inflation. */
  @Property({ type: 'text', nullable: true })
  indexador!: Indice | null;

  /** The warning of a rise that comes too soon, as its author acknowledged it. */
  @Property({ type: 'text', nullable: true })
  ressalva!: string | null;

  @Property({ type: 'uuid' })
  atoId!: string;

  @Property({ type: 'text', nullable: true })
  baixa!: 'substituida' | 'retirada' | null;

  @Property({ type: 'uuid', nullable: true })
  atoDaBaixaId!: string | null;
}

/** What staff may change of a tributo. It starts as its plugin declares it. */
@Entity({ tableName: 'tributo' })
export class TributoDoMunicipio extends Registro {
  @Property({ type: 'text' })
  codigo!: string;

  @Property({ type: 'text' })
  nome!: string;

  @Property({ type: 'text' })
  sigla!: string;

  @Property({ type: 'text' })
  fundamento!: string;
}

export const ESPECIES_DE_RECEITA = {
  imposto: 'Imposto.',
  taxa: 'Taxa.',
  contribuicao: 'Contribuição.',
  transferencia: 'Transferência de outro ente, como o FPM.',
  outra: 'Outra receita orçamentária, como um preço público ou uma multa.',
  extraorcamentaria: 'Ingresso extraorçamentário, como uma caução.',
};

/** Likewise, of a receita. The town may also have its own, which belong to no tributo. */
@Entity({ tableName: 'receita' })
export class ReceitaDoMunicipio extends Registro {
  @Property({ type: 'text' })
  codigo!: string;

  @Property({ type: 'text' })
  nome!: string;

  @Property({ type: 'text' })
  especie!: keyof typeof ESPECIES_DE_RECEITA;

  @Property({ type: 'text', nullable: true })
  natureza!: string | null;

  @Property({ type: 'boolean' })
  propria!: boolean;
}

@Entity()
export class FeriadoLocal extends Registro {
  @Property({ type: 'date' })
  data!: Data;

  @Property({ type: 'text' })
  nome!: string;
}
