import { Args, Ctx, ID, Int, Resolver } from 'type-graphql';
import { sql } from '../database/sql.js';
import { connectionOf, NEWEST_FIRST, PageArgs, paginate } from '../graphql/connection.js';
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
} from '../graphql/decorators.js';
import { Papel, Token, Usuario } from './access.entity.js';
import { salvarPapel } from './papeis.js';
import { permissionsOf } from './permissions.js';
import { criarToken, revogarToken } from './tokens.js';
import { salvarUsuario } from './usuarios.js';

const GERENCIAR = 'acesso.gerenciar';

@output('Algo que um papel pode permitir.', INHERITED)
class Permissao {
  @field(() => String, 'O código, como `guias.emitir`.')
  codigo!: string;

  @field(() => String, 'O que ela permite.')
  descricao!: string;
}

@input('Um papel, novo ou alterado.')
class SalvarPapelInput {
  @field(() => String, 'O nome curto. Se já existir, o papel é alterado.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(() => [String], 'Todas as suas permissões.')
  permissoes!: string[];
}

@input('Um usuário, novo ou alterado. O que for omitido fica como está.')
class SalvarUsuarioInput {
  @field(() => String, 'O nome com que entra. Se já existir, o usuário é alterado.')
  login!: string;

  @optional(() => String, 'O nome completo; obrigatório na criação.')
  nome?: string;

  @optional(() => String, 'Para o convite e a recuperação de senha; nulo o remove.')
  email?: string | null;

  @optional(
    () => String,
    'Ao menos 10 caracteres. Sem ela, um novo usuário é convidado por e-mail. Trocá-la encerra as sessões abertas.',
  )
  senha?: string;

  @optional(() => [String], 'Os códigos dos seus papéis.')
  papeis?: string[];

  @optional(() => Boolean, 'Falso tira o acesso.')
  ativo?: boolean;
}

@input('Um novo token de API.')
class CriarTokenInput {
  @field(() => String, 'Para que ou para quem ele serve.')
  nome!: string;

  @field(() => String, 'O código do papel que ele exerce.')
  papel!: string;

  @optional(() => [String], 'Restringe-o a estas permissões do papel.')
  escopo?: string[];

  @optional(() => Int, 'Se omitida, vale até ser revogado.')
  validadeEmDias?: number;
}

@input('O token a revogar.')
class RevogarTokenInput {
  @field(() => ID, 'O token.')
  id!: string;
}

@output('Um token recém-criado.', INHERITED)
class CriarTokenPayload {
  @field(() => Token, 'O token.')
  token!: Token;

  @field(() => String, 'O que enviar em `Authorization: Bearer`. Não pode ser consultado de novo.')
  segredo!: string;
}

const UsuarioConnection = connectionOf(Usuario);
const TokenConnection = connectionOf(Token);
const PapelPayload = payloadOf('Papel', 'papel', () => Papel);
const UsuarioPayload = payloadOf('Usuario', 'usuario', () => Usuario);
const TokenPayload = payloadOf('Token', 'token', () => Token);

@Resolver()
export class AcessoResolver {
  @query(() => [Permissao], GERENCIAR, 'Todas as permissões que existem neste município.')
  permissoes(@Ctx() context: Context) {
    return permissionsOf(context.session);
  }

  @query(() => [Papel], GERENCIAR, 'Os papéis do município.')
  async papeis(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from papel order by codigo`);
  }

  @query(() => UsuarioConnection, GERENCIAR, 'Os usuários, por login.')
  usuarios(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, {
      from: sql`usuario t`,
      where: [sql`t.tipo = 'servidor'`],
      order: { by: sql`t.login`, type: 'text' },
    });
  }

  @query(() => TokenConnection, GERENCIAR, 'Os tokens de API, dos mais novos para os mais antigos.')
  tokens(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { from: sql`token t`, where: [sql`t.usuario_id is null`], order: NEWEST_FIRST });
  }

  @mutation(() => PapelPayload, GERENCIAR, 'Cria ou altera um papel. Ninguém concede uma permissão que não tem.')
  async salvarPapel(@Ctx() context: Context, @inputArg(() => SalvarPapelInput) pedido: SalvarPapelInput) {
    return { papel: await context.act('salvarPapel', pedido, (act) => salvarPapel(act, pedido)) };
  }

  @mutation(() => UsuarioPayload, GERENCIAR, 'Cria ou altera um usuário.')
  async salvarUsuario(@Ctx() context: Context, @inputArg(() => SalvarUsuarioInput) pedido: SalvarUsuarioInput) {
    return { usuario: await context.act('salvarUsuario', pedido, (act) => salvarUsuario(act, pedido)) };
  }

  @mutation(() => CriarTokenPayload, GERENCIAR, 'Cria um token de API.')
  criarToken(@Ctx() context: Context, @inputArg(() => CriarTokenInput) pedido: CriarTokenInput) {
    return context.act('criarToken', pedido, (act) => criarToken(act, pedido));
  }

  @mutation(() => TokenPayload, GERENCIAR, 'Revoga um token. As assinaturas abertas com ele terminam.')
  async revogarToken(@Ctx() context: Context, @inputArg(() => RevogarTokenInput) pedido: RevogarTokenInput) {
    return { token: await context.act('revogarToken', pedido, (act) => revogarToken(act, pedido.id)) };
  }
}
