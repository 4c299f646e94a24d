import { Entity, Property } from '@mikro-orm/postgresql';
import type { Data } from '../../kernel/index.js';
import { DataScalar, DecimalScalar, field, optional, output, Registro, rowsBy, sql } from '../../platform/index.js';
import { VER_EMPRESAS } from './empresa.entity.js';

@Entity()
@output('A parte de alguém em uma empresa, enquanto foi a mesma.', VER_EMPRESAS)
export class Socio extends Registro {
  @Property({ type: 'uuid' })
  empresaId!: string;

  @Property({ type: 'uuid' })
  contribuinteId!: string;

  @Property({ type: 'text' })
  @field(() => DecimalScalar, 'Quantos por cento do capital.')
  participacao!: string;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se administra a empresa.')
  administrador!: boolean;

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'O último dia.')
  fim!: Data | null;
}

export const sociosPorEmpresa = rowsBy<Socio>('socio', 'empresaId', sql`inicio, id`);
