import { Ctx, ID, Resolver } from 'type-graphql';
import { garantido, Recusa } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import type { Context } from '../graphql/context.js';
import {
  ANY_LOGIN,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  PUBLIC,
  query,
} from '../graphql/decorators.js';
import { can, EVERY_PERMISSION } from './actor.js';
import type { Area } from './area.js';
import { encerrarSessao } from './encerrar-sessao.js';
import { entrar } from './entrar.js';
import type { Login } from './logins.js';
import { permissionsOf } from './permissions.js';
import { authenticate } from './tokens.js';

@output('Quem faz o pedido.', INHERITED)
class Solicitante {
  @field(() => ID, 'O id do usuário ou do token.')
  id!: string;

  @field(() => String, 'O seu nome.')
  nome!: string;

  @field(() => [String], 'Tudo o que pode fazer.')
  permissoes!: string[];

  @field(() => Boolean, 'Se tem todas as permissões, presentes e futuras. Alguns ajustes exigem isso.')
  administrador!: boolean;
}

@input('As credenciais de um usuário.')
class EntrarInput {
  @field(() => String, 'O login do servidor ou, com `?area=portal` no endereço, o e-mail do cidadão.')
  login!: string;

  @field(() => String, 'A senha.')
  senha!: string;

  @optional(() => String, 'O código do autenticador, ou um de recuperação. Se fizer falta, o erro aponta este campo.')
  codigo?: string | null;
}

export const SessaoPayload = payloadOf('Sessao', 'eu', () => Solicitante);

async function identityOf({ session }: Context): Promise<Solicitante> {
  const { actor } = session;
  const codigos = (await permissionsOf(session)).map((permission) => permission.codigo);
  const permissoes = codigos.filter((codigo) => can(actor, codigo));
  return { id: garantido(actor.id), nome: actor.nome, permissoes, administrador: can(actor, EVERY_PERMISSION) };
}

/** Sets the cookie of the login that `open` gives, and answers the rest of the request as its owner. */
export async function signIn(context: Context, open: (session: Session, area: Area) => Promise<Login>) {
  const { setLogin, area = 'admin' } = context.connection;
  if (!setLogin) throw new Recusa('OPERACAO_RECUSADA', 'Só é possível entrar por HTTP.');
  const login = await open(await context.release(), area);
  setLogin(login);
  context.session = await authenticate(context.session, login.secret);
  return { eu: await identityOf(context) };
}

@Resolver()
export class SessaoResolver {
  @query(() => Solicitante, ANY_LOGIN, 'O usuário ou o token que faz o pedido.')
  eu(@Ctx() context: Context) {
    return identityOf(context);
  }

  @mutation(() => SessaoPayload, PUBLIC, 'Abre uma sessão de 12 horas, em um cookie que os scripts da página não leem.')
  entrar(@Ctx() context: Context, @inputArg(() => EntrarInput) credenciais: EntrarInput) {
    return signIn(context, (session, area) => entrar(session, area, credenciais, context.connection));
  }

  @mutation(() => SessaoPayload, ANY_LOGIN, 'Encerra a sessão do usuário.')
  async sair(@Ctx() context: Context) {
    const { tipo, tokenId } = context.session.actor;
    if (tipo === 'TOKEN') throw new Recusa('OPERACAO_RECUSADA', 'Um token de API não sai: use "revogarToken".');
    await context.act('sair', {}, (act) => encerrarSessao(act, garantido(tokenId)));
    context.connection.setLogin?.(null);
    return { eu: await identityOf(context) };
  }
}
