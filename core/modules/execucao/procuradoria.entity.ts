import { Entity, Property } from '@mikro-orm/postgresql';
import { field, optional, output, Registro, rowBy } from '../../platform/index.js';
import { VER_EXECUCOES } from './execucao.js';

@Entity()
@output('Um advogado que representa o município em juízo.', VER_EXECUCOES)
export class ProcuradorDoMunicipio extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'O nome.')
  nome!: string;

  @Property({ type: 'text' })
  @field(() => String, 'A inscrição na OAB, com o estado: `PA 12345`.')
  oab!: string;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se recebe novas execuções.')
  ativo!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se fica com as execuções em que ninguém é indicado, como as da régua de cobrança.')
  padrao!: boolean;
}

@Entity()
@output('Um juízo em que correm execuções fiscais.', VER_EXECUCOES)
export class Vara extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'O nome, como sai na petição: `6ª Vara Cível`.')
  nome!: string;

  @Property({ type: 'text' })
  @field(() => String, 'A comarca.')
  comarca!: string;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O juiz.')
  juiz!: string | null;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se recebe novas execuções.')
  ativo!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se a ela vão as petições em que nenhuma é indicada.')
  padrao!: boolean;
}

export const procuradorPorId = rowBy<ProcuradorDoMunicipio>('procurador_do_municipio');
export const varaPorId = rowBy<Vara>('vara');
