import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { MANAGE_ACCESS } from '../access/acesso.js';
import { sql } from '../database/sql.js';
import { rowsBy } from '../graphql/batches.js';
import type { Context } from '../graphql/context.js';
import { field, input, inputArg, mutation, optional, payloadOf, query, resolved } from '../graphql/decorators.js';
import { excluirSetor, salvarSetor, Setor } from './setores.js';

@input('Um setor, novo ou alterado.')
class SalvarSetorInput {
  @optional(() => ID, 'O setor a alterar; se omitido, cria um.')
  id?: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @optional(() => String, 'A sigla.')
  sigla?: string;
}

@input('O setor a excluir.')
class ExcluirSetorInput {
  @field(() => ID, 'O setor.')
  id!: string;
}

const SetorPayload = payloadOf('Setor', 'setor', () => Setor);
const usuariosPorSetor = rowsBy('usuario', 'setorId');

@Resolver(() => Setor)
export class SetoresResolver {
  @query(() => [Setor], MANAGE_ACCESS, 'Os setores, por nome.')
  async setores(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from setor order by nome`);
  }

  @resolved(() => Int, 'Quantos usuários tem, ativos ou não.', { access: MANAGE_ACCESS })
  async totalDeUsuarios(@Root() { id }: Setor, @Ctx() context: Context) {
    return (await context.load(usuariosPorSetor, id)).length;
  }

  @mutation(() => SetorPayload, MANAGE_ACCESS, 'Cria ou altera um setor.')
  async salvarSetor(@Ctx() context: Context, @inputArg(() => SalvarSetorInput) pedido: SalvarSetorInput) {
    return { setor: await context.act('salvarSetor', pedido, (act) => salvarSetor(act, pedido)) };
  }

  @mutation(() => SetorPayload, MANAGE_ACCESS, 'Exclui um setor sem usuários.')
  async excluirSetor(@Ctx() context: Context, @inputArg(() => ExcluirSetorInput) pedido: ExcluirSetorInput) {
    return { setor: await context.act('excluirSetor', pedido, (act) => excluirSetor(act, pedido.id)) };
  }
}
