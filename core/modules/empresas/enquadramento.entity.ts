import { Entity, Property } from '@mikro-orm/postgresql';
import { Int } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import type { AnexoDoSimples, Regime } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  Registro,
  rowsBy,
  sql,
} from '../../platform/index.js';
import { VER_EMPRESAS } from './empresa.entity.js';

export const NOMES_DOS_REGIMES: Record<Regime, string> = {
  normal: 'Normal',
  simples: 'Simples Nacional',
  mei: 'MEI',
  fixo: 'ISS fixo',
  estimativa: 'Estimativa',
};

export const RegimeEnum = enumOf<Regime>('RegimeDoIss', 'Como se apura o ISS de um prestador.', {
  normal: 'Sobre o preço de cada serviço.',
  simples: 'No Simples Nacional, como microempresa ou empresa de pequeno porte.',
  mei: 'No valor fixo do microempreendedor individual.',
  fixo: 'Em valor anual, por profissional.',
  estimativa: 'Sobre uma receita que a prefeitura estima.',
});

export const AnexoEnum = enumOf<AnexoDoSimples>('AnexoDoSimples', 'A tabela da LC 123/2006 que se aplica.', {
  III: 'O Anexo III.',
  IV: 'O Anexo IV.',
  V: 'O Anexo V, ou o III quando a folha chega a 28% da receita.',
});

@Entity()
@output('O regime de uma empresa, de uma data até o início do seguinte.', VER_EMPRESAS)
export class Enquadramento extends Registro {
  @Property({ type: 'uuid' })
  empresaId!: string;

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @Property({ type: 'text' })
  @field(() => RegimeEnum, 'O regime.')
  regime!: Regime;

  @Property({ type: 'text', nullable: true })
  @optional(() => AnexoEnum, 'No Simples, o anexo.')
  anexo!: AnexoDoSimples | null;

  @Property({ type: 'boolean', nullable: true })
  @optional(() => Boolean, 'No Simples, se paga o ISS ao município. Nulo se é a receita que decide.')
  acimaDoSublimite!: boolean | null;

  @Property({ type: 'bigint', nullable: true })
  @optional(() => DinheiroScalar, 'Na estimativa, a receita de cada mês.')
  baseEstimada!: Centavos | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'No ISS fixo, a categoria na tabela do município.')
  categoria!: string | null;

  @Property({ type: 'smallint', nullable: true })
  @optional(() => Int, 'No ISS fixo, quantos profissionais.')
  profissionais!: number | null;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se foi nomeada para reter o ISS dos serviços que toma.')
  substituto!: boolean;
}

/** Oldest first. */
export const enquadramentosPorEmpresa = rowsBy<Enquadramento>('enquadramento', 'empresaId', sql`inicio`);

/** With none, a company is under the normal regime. */
export const enquadramentoEm = (enquadramentos: readonly Enquadramento[], data: Data): Enquadramento | undefined =>
  enquadramentos.findLast(({ inicio }) => inicio <= data);
