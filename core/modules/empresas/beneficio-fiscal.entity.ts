import { Entity, Property } from '@mikro-orm/postgresql';
import type { Data } from '../../kernel/index.js';
import type { TipoDeBeneficioDoIss } from '../../legislacao/index.js';
import {
  DataScalar,
  DecimalScalar,
  enumOf,
  field,
  optional,
  output,
  Registro,
  rowsBy,
  sql,
} from '../../platform/index.js';
import { VER_EMPRESAS } from './empresa.entity.js';

export const TipoDeBeneficioFiscalEnum = enumOf<TipoDeBeneficioDoIss>(
  'TipoDeBeneficioFiscal',
  'O que a prefeitura reconheceu a uma empresa.',
  {
    isencao: 'A lei dispensa o pagamento.',
    imunidade: 'A Constituição impede a cobrança.',
    nao_incidencia: 'A atividade está fora do campo do imposto.',
    suspensao_judicial: 'Uma decisão judicial suspende a cobrança.',
    suspensao_administrativa: 'Um processo administrativo suspende a cobrança.',
    reducao_de_aliquota: 'A alíquota é menor.',
    reducao_da_base: 'A base de cálculo é menor.',
  },
);

@Entity()
@output('Um benefício ou uma dispensa que as notas de uma empresa podem usar.', VER_EMPRESAS)
export class BeneficioFiscal extends Registro {
  @Property({ type: 'uuid' })
  empresaId!: string;

  @Property({ type: 'text' })
  @field(() => TipoDeBeneficioFiscalEnum, 'A espécie.')
  tipo!: TipoDeBeneficioDoIss;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O subitem a que se aplica. Nulo se vale para todos.')
  item!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => DecimalScalar, 'Numa redução, de quantos por cento ela é.')
  percentual!: string | null;

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'O último dia.')
  fim!: Data | null;

  @Property({ type: 'text' })
  @field(() => String, 'A norma ou a decisão que o concede.')
  fundamento!: string;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O número do processo.')
  processo!: string | null;
}

export const beneficiosEm = <B extends Pick<BeneficioFiscal, 'inicio' | 'fim'>>(
  beneficios: readonly B[],
  data: Data,
): B[] => beneficios.filter(({ inicio, fim }) => inicio <= data && data <= (fim ?? data));

export const beneficiosPorEmpresa = rowsBy<BeneficioFiscal>('beneficio_fiscal', 'empresaId', sql`inicio, id`);
