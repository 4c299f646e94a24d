import { Entity, Property } from '@mikro-orm/postgresql';
import { indexar } from '../../kernel/index.js';
import {
  field,
  optional,
  output,
  PARENT,
  Registro,
  sql,
  type Batch,
  type Scope,
  type Sql,
} from '../../platform/index.js';
import { Contato } from './contato.js';
import { Endereco } from './endereco.js';

@Entity()
@output('Uma pessoa física ou jurídica. Há um só cadastro para cada CPF ou CNPJ.', 'contribuintes.ler')
export class Contribuinte extends Registro {
  @Property({ type: 'uuid' })
  principalId!: string;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O CPF ou CNPJ, sem máscara. Um CNPJ pode ter letras. Nulo se o cadastro só tem o nome.')
  cpfCnpj!: string | null;

  @Property({ type: 'text' })
  @field(() => String, 'O nome ou a razão social.')
  nome!: string;

  /** The name as it is searched and sorted. It follows `nome`, so the audit trail leaves it out. */
  @Property({ type: 'text', serializer: () => undefined })
  busca!: string;

  @Property({ type: 'json' })
  @field(() => [Endereco], 'Os seus endereços.')
  enderecos!: Endereco[];

  @Property({ type: 'json' })
  @field(() => [Contato], 'Os seus e-mails e telefones.')
  contatos!: Contato[];
}

/** The person behind each id, following merges. */
export const contribuintePorId: Batch<string, Contribuinte | undefined> = async (tx, ids) => {
  const linhas = await tx.query<Contribuinte & { pedido: string }>(sql`
    select c.id as pedido, p.* from contribuinte c join contribuinte p on p.id = c.principal_id where c.id = any(${ids})`);
  const achados = indexar(linhas, ({ pedido }) => pedido);
  return ids.map((id) => achados.get(id));
};

/** Every id under which history knows this person: their own and those merged into it. */
export const idsDoContribuinte = (id: Sql | string): Sql =>
  sql`(select id from contribuinte where principal_id = ${id})`;

/** Ties a nested list to this person, by a `contribuinte_id` that may name a record merged into theirs. */
export const sobOContribuinte = (id: string): Scope => ({
  parent: id,
  where: sql`t.contribuinte_id = any(array${idsDoContribuinte(PARENT)})`,
});
