import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { sql, when, type Sql } from '../database/sql.js';
import type { Session } from '../database/transaction.js';
import { rowBy } from '../graphql/batches.js';
import { connectionOf, NEWEST_FIRST, PageArgs, paginate, type List } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import {
  ANY_LOGIN,
  field,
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
import { Usuario } from './access.entity.js';
import { AreaEnum, MANAGE_ACCESS, MeioDeAcesso, type Meio } from './acesso.js';
import type { Area } from './area.js';
import { describeDevice } from './device.js';
import { encerrarSessao } from './encerrar-sessao.js';
import { endLogins } from './logins.js';
import { ownAccount } from './own-account.js';

@output('Um aparelho conectado a uma conta. Só o veem o dono da conta e quem gerencia o acesso.', ANY_LOGIN)
export class SessaoAberta {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => AreaEnum, 'Onde foi aberta.')
  area!: Area;

  @field(() => MeioDeAcesso, 'Por que meio.')
  meio!: Meio;

  @optional(() => String, 'O nome do provedor de identidade, ou de quem emitiu o certificado.')
  provedor!: string | null;

  @optional(() => String, 'O endereço IP de onde foi aberta.')
  ip!: string | null;

  @field(() => InstanteScalar, 'Quando foi aberta.')
  criadaEm!: Date;

  @field(() => InstanteScalar, 'Quando termina por si.')
  expiraEm!: Date;

  usuarioId!: string;
  userAgent!: string | null;
}

@input('A sessão a encerrar.')
class EncerrarSessaoInput {
  @field(() => ID, 'A sessão.')
  id!: string;
}

export const SessaoAbertaConnection = connectionOf(SessaoAberta);
export const SessoesEncerradasPayload = payloadOf('SessoesEncerradas', 'encerradas', () => Int);
export const usuarioPorId = rowBy<Usuario>('usuario');

export const openLogins = ({ app }: Session, condition?: Sql): List => ({
  from: sql`token t join acesso a on a.token_id = t.id`,
  select: sql`t.id, t.usuario_id, t.criado_em as criada_em, t.expira_em, a.area, a.meio, a.provedor, a.ip, a.user_agent`,
  where: [sql`t.revogado_em is null and t.expira_em > ${app.clock()}`, condition],
  order: NEWEST_FIRST,
});

@Resolver(() => SessaoAberta)
export class SessoesResolver {
  @query(
    () => SessaoAbertaConnection,
    MANAGE_ACCESS,
    'Quem está conectado agora, da sessão mais nova para a mais antiga.',
  )
  sessoesAbertas(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('area', () => AreaEnum, 'Só as dos servidores, ou só as do portal.') area?: Area | null,
  ) {
    const inArea = when(area, (wanted) => sql`a.area = ${wanted}`);
    return paginate(context, page, openLogins(context.session, inArea));
  }

  @resolved(() => Usuario, 'De quem é.')
  usuario(@Root() { usuarioId }: SessaoAberta, @Ctx() context: Context) {
    return context.load(usuarioPorId, usuarioId);
  }

  @resolved(() => String, 'O navegador e o sistema, como `Chrome no Android`.')
  aparelho(@Root() { userAgent }: SessaoAberta) {
    return describeDevice(userAgent);
  }

  @resolved(() => Boolean, 'Se é a que faz este pedido.')
  atual(@Root() { id }: SessaoAberta, @Ctx() context: Context) {
    return id === context.session.actor.tokenId;
  }

  @mutation(
    () => SessoesEncerradasPayload,
    ANY_LOGIN,
    'Desconecta um aparelho seu ou, para quem gerencia o acesso, de outrem.',
  )
  async encerrarSessao(@Ctx() context: Context, @inputArg(() => EncerrarSessaoInput) pedido: EncerrarSessaoInput) {
    return { encerradas: await context.act('encerrarSessao', pedido, (act) => encerrarSessao(act, pedido.id)) };
  }

  @mutation(() => SessoesEncerradasPayload, ANY_LOGIN, 'Desconecta todos os seus aparelhos, menos este.')
  encerrarOutrasSessoes(@Ctx() context: Context) {
    return context.act('encerrarOutrasSessoes', {}, async (act) => ({
      encerradas: await endLogins(act, (await ownAccount(act)).id, act.actor.tokenId),
    }));
  }
}
