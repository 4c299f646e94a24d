import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { Papel } from '../access/access.entity.js';
import { MANAGE_ACCESS } from '../access/acesso.js';
import { excluirPapel, holdersOf, salvarPapel } from '../access/papeis.js';
import { permissionsOf } from '../access/permissions.js';
import { sql } from '../database/sql.js';
import type { Context } from '../graphql/context.js';
import {
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  resolved,
} from '../graphql/decorators.js';

@output('Algo que um papel pode permitir.', INHERITED)
export class Permissao {
  @field(() => String, 'O código, como `guias.emitir`.')
  codigo!: string;

  @field(() => String, 'O que ela permite.')
  descricao!: string;

  @field(() => String, 'O grupo em que aparece, como `Guias e carnês`.')
  assunto!: string;
}

@input('Um papel, novo ou alterado.')
class SalvarPapelInput {
  @field(() => String, 'O nome curto. Se já existir, o papel é alterado.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(() => [String], 'Todas as suas permissões.')
  permissoes!: string[];

  @optional(() => Boolean, 'Recusa o pedido se o código já existir.')
  novo?: boolean;
}

@input('O papel a excluir.')
class ExcluirPapelInput {
  @field(() => ID, 'O papel.')
  id!: string;
}

const PapelPayload = payloadOf('Papel', 'papel', () => Papel);

@Resolver()
export class PermissoesResolver {
  @query(() => [Permissao], MANAGE_ACCESS, 'Todas as permissões que existem neste município.')
  permissoes(@Ctx() context: Context) {
    return permissionsOf(context.session);
  }
}

@Resolver(() => Papel)
export class PapeisResolver {
  @query(() => [Papel], MANAGE_ACCESS, 'Os papéis do município.')
  async papeis(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from papel order by codigo`);
  }

  @resolved(() => Int, 'Quantos usuários o têm, ativos ou não.')
  async totalDeUsuarios(@Root() { codigo }: Papel, @Ctx() context: Context) {
    return (await context.load(holdersOf, codigo)).usuarios;
  }

  @resolved(() => Int, 'Quantos tokens válidos o exercem.')
  async totalDeTokens(@Root() { codigo }: Papel, @Ctx() context: Context) {
    return (await context.load(holdersOf, codigo)).tokens;
  }

  @mutation(() => PapelPayload, MANAGE_ACCESS, 'Cria ou altera um papel. Ninguém concede uma permissão que não tem.')
  async salvarPapel(@Ctx() context: Context, @inputArg(() => SalvarPapelInput) pedido: SalvarPapelInput) {
    return { papel: await context.act('salvarPapel', pedido, (act) => salvarPapel(act, pedido)) };
  }

  @mutation(() => PapelPayload, MANAGE_ACCESS, 'Exclui um papel que nenhum usuário ou token válido tem.')
  async excluirPapel(@Ctx() context: Context, @inputArg(() => ExcluirPapelInput) pedido: ExcluirPapelInput) {
    return { papel: await context.act('excluirPapel', pedido, (act) => excluirPapel(act, pedido.id)) };
  }
}
