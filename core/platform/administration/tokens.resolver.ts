import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { Token } from '../access/access.entity.js';
import { MANAGE_ACCESS } from '../access/acesso.js';
import { criarToken, revogarToken } from '../access/tokens.js';
import { sql, when } from '../database/sql.js';
import { rowBy } from '../graphql/batches.js';
import { connectionOf, NEWEST_FIRST, PageArgs, paginate } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import {
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  payloadOf,
  query,
  resolved,
} from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import { hasWords } from './search.js';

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

@input('Que tokens listar.')
class FiltroDeTokens {
  @optional(() => String, 'Palavras do nome.')
  busca?: string;

  @optional(() => Boolean, 'Só os que valem, ou só os vencidos e revogados.')
  valido?: boolean;
}

const TokenConnection = connectionOf(Token);
const TokenPayload = payloadOf('Token', 'token', () => Token);
const tokenPorId = rowBy<{ usadoEm: Date | null }>('token');

@Resolver(() => Token)
export class TokensResolver {
  @query(() => TokenConnection, MANAGE_ACCESS, 'Os tokens de API, dos mais novos para os mais antigos.')
  tokens(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeTokens, 'Quais listar.') filtro?: FiltroDeTokens | null,
  ) {
    const vale = sql`t.revogado_em is null and coalesce(t.expira_em > ${context.session.app.clock()}, true)`;
    const where = [
      sql`t.usuario_id is null`,
      when(filtro?.busca, (busca) => hasWords(sql`t.nome`, busca)),
      when(filtro?.valido, (valido) => sql`(${vale}) = ${valido}`),
    ];
    return paginate(context, page, { from: sql`token t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => Boolean, 'Falso se venceu ou foi revogado.')
  valido(@Root() { revogadoEm, expiraEm }: Token, @Ctx() { session }: Context) {
    return !revogadoEm && (!expiraEm || expiraEm > session.app.clock());
  }

  @resolved(() => InstanteScalar, 'Quando foi usado pela última vez, com até cinco minutos de atraso.', {
    nullable: true,
  })
  async usadoEm(@Root() { id }: Token, @Ctx() context: Context) {
    return (await context.load(tokenPorId, id))?.usadoEm;
  }

  @mutation(() => CriarTokenPayload, MANAGE_ACCESS, 'Cria um token de API.')
  criarToken(@Ctx() context: Context, @inputArg(() => CriarTokenInput) pedido: CriarTokenInput) {
    return context.act('criarToken', pedido, (act) => criarToken(act, pedido));
  }

  @mutation(() => TokenPayload, MANAGE_ACCESS, 'Revoga um token. As assinaturas abertas com ele terminam.')
  async revogarToken(@Ctx() context: Context, @inputArg(() => RevogarTokenInput) pedido: RevogarTokenInput) {
    return { token: await context.act('revogarToken', pedido, (act) => revogarToken(act, pedido.id)) };
  }
}
