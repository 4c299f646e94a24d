import { Entity, Property } from '@mikro-orm/postgresql';
import type { Centavos, Mes } from '../../kernel/index.js';
import { DinheiroScalar, field, MesScalar, output, Registro, rowsBy, sql } from '../../platform/index.js';
import { VER_EMPRESAS } from './empresa.entity.js';

@Entity()
@output('O que uma empresa do Simples declarou de um mês à Receita Federal.', VER_EMPRESAS)
export class Faturamento extends Registro {
  @Property({ type: 'uuid' })
  empresaId!: string;

  @Property({ type: 'text' })
  @field(() => MesScalar, 'O mês.')
  mes!: Mes;

  @Property({ type: 'bigint' })
  @field(() => DinheiroScalar, 'A receita bruta, de serviços e de mercadorias.')
  receita!: Centavos;

  @Property({ type: 'bigint' })
  @field(() => DinheiroScalar, 'A folha de salários.')
  folha!: Centavos;
}

export const faturamentosPorEmpresa = rowsBy<Faturamento>('faturamento', 'empresaId', sql`mes`);
