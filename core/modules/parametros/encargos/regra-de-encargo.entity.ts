import { Entity, Property } from '@mikro-orm/postgresql';
import { Int } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import type { Aplicacao, BaseDoEncargo, Encargo, Fase, Indice } from '../../../legislacao/index.js';
import { DataScalar, DecimalScalar, field, optional, output, Registro } from '../../../platform/index.js';
import { ALTERAR_LEGISLACAO } from '../permissoes.js';
import { AplicacaoEnum, BaseEnum, EncargoEnum, FaseEnum } from './opcoes.js';

/** Payments were worked out by it, so it is only ever ended or withdrawn. */
@Entity()
@output('Como o município cobra um encargo. Onde vale, toma o lugar da regra de mora do plugin.', ALTERAR_LEGISLACAO)
export class RegraDeEncargo extends Registro {
  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O código de um tributo ou de uma receita do município. Nulo: todos os tributos.')
  tributo!: string | null;

  @Property({ type: 'text' })
  @field(() => EncargoEnum, 'O que se cobra.')
  encargo!: Encargo;

  @Property({ type: 'text' })
  @field(() => FaseEnum, 'Vale desta fase em diante, até que a regra de uma fase posterior tome o seu lugar.')
  fase!: Fase;

  @Property({ type: 'smallint', nullable: true })
  @optional(() => Int, 'O primeiro exercício que alcança.')
  primeiroExercicio!: number | null;

  @Property({ type: 'smallint', nullable: true })
  @optional(() => Int, 'O último.')
  ultimoExercicio!: number | null;

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'O último dia.')
  fim!: Data | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O código do índice que segue, em vez de um percentual.')
  indice!: Indice | null;

  @Property({ type: 'text' })
  @field(() => DecimalScalar, 'Em pontos percentuais; zero se segue um índice.')
  percentual!: string;

  @Property({ type: 'text' })
  @field(() => AplicacaoEnum, 'Quando o percentual incide.')
  aplicacao!: Aplicacao;

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'O dia a partir do qual incide, se a aplicação é em data específica.')
  dataEspecifica!: Data | null;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se cada período incide também sobre os anteriores.')
  capitalizado!: boolean;

  @Property({ type: 'text', nullable: true })
  @optional(() => DecimalScalar, 'O mais que a taxa pode somar, em pontos percentuais.')
  maximo!: string | null;

  @Property({ type: 'text' })
  @field(() => BaseEnum, 'Sobre o que incide.')
  base!: BaseDoEncargo;

  @Property({ type: 'text' })
  @field(() => String, 'A norma que a fixa.')
  fundamento!: string;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se é um exemplo, sem base em lei do município.')
  exemplo!: boolean;

  @Property({ type: 'boolean' })
  retirada!: boolean;
}
