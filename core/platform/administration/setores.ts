import { Entity, Property } from '@mikro-orm/postgresql';
import { encontrado, lerTexto, lerTextoOpcional, normalizar, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { Registro } from '../database/registro.js';
import type { Actor } from '../access/actor.js';
import { sql, type Sql } from '../database/sql.js';
import { Hook } from '../hooks.js';
import { field, optional, output, SIGNED_IN } from '../graphql/decorators.js';

@Entity()
@output(
  'Uma unidade da prefeitura em que servidores trabalham. Não dá permissões, mas diz que processos eles veem.',
  SIGNED_IN,
)
export class Setor extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'O nome.')
  nome!: string;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'A sigla.')
  sigla!: string | null;
}

/** The id of the sector where the actor works, which is null for a token. */
export const sectorOf = ({ id }: Actor): Sql => sql`(select setor_id from usuario where id = ${id}::uuid)`;

/** Lets a module that still needs a sector refuse its removal. */
export const sectorRemoved = new Hook<Setor>();

export interface DadosDoSetor {
  id?: string | null;
  nome: string;
  sigla?: string | null;
}

export async function salvarSetor(act: Act, input: DadosDoSetor): Promise<Setor> {
  const setores = await act.em.findAll(Setor);
  const atual = input.id
    ? encontrado(
        setores.find(({ id }) => id === input.id),
        'o setor',
        'id',
      )
    : undefined;
  const dados = { nome: lerTexto('nome', 'Nome', input.nome, 100), sigla: lerTextoOpcional('sigla', input.sigla, 20) };
  const homonimo = setores.find((setor) => setor !== atual && normalizar(setor.nome) === normalizar(dados.nome));
  if (homonimo) throw new Recusa('CONFLITO', `Já existe o setor "${homonimo.nome}".`, 'nome');
  return atual ? Object.assign(atual, dados) : act.em.create(Setor, dados);
}

export async function excluirSetor(act: Act, id: string): Promise<Setor> {
  await act.query(sql`select from setor where id = ${id} for update`);
  const setor = encontrado(await act.em.findOne(Setor, id), 'o setor', 'id');
  if (await act.count(sql`usuario where setor_id = ${id}`)) {
    throw new Recusa('OPERACAO_RECUSADA', `Há usuários em "${setor.nome}". Mude-os de setor antes de excluí-lo.`);
  }
  await sectorRemoved.run(act, setor);
  act.em.remove(setor);
  return setor;
}
