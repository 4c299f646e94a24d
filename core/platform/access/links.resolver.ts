import { Ctx, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import {
  arg,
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
import { confirmarConta, enviarCodigoPorSms, needsSmsCode, pedirConta } from './cadastro.js';
import { findLink } from './links.js';
import { openLogin } from './logins.js';
import { recuperarSenha, redefinirSenha } from './senhas.js';
import { SessaoPayload, signIn } from './sessao.resolver.js';
import { usuarioPorId } from './sessoes.resolver.js';

const SECRET = 'O que vem depois do `#` no link do e-mail.';

@output('O que alguém informou ao pedir uma conta.', INHERITED)
class CadastroPendente {
  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'O CPF.')
  cpf!: string;

  @optional(() => String, 'Os dígitos do celular.')
  celular!: string | null;

  @field(() => Boolean, 'Se o celular precisa ser confirmado por SMS.')
  pedeCodigo!: boolean;
}

@output('Para que serve um link recebido por e-mail.', PUBLIC)
class LinkDeAcesso {
  @field(() => String, 'O login ou o e-mail da conta.')
  login!: string;

  @optional(() => CadastroPendente, 'A conta que ele cria; nulo se ele dá uma nova senha.')
  cadastro?: CadastroPendente;
}

@input('O pedido de uma conta no portal.')
class PedirContaInput {
  @field(() => String, 'O nome completo.')
  nome!: string;

  @field(() => String, 'O e-mail, que será o login.')
  email!: string;

  @field(() => String, 'O CPF. Não dá acesso a nenhum contribuinte: isso pede uma prova, depois.')
  cpf!: string;

  @optional(() => String, 'O celular, com DDD; obrigatório onde há envio de SMS.')
  celular?: string | null;
}

@input('Um link recebido por e-mail.')
class EnviarCodigoPorSmsInput {
  @field(() => String, SECRET)
  link!: string;
}

@input('Um link recebido por e-mail, e a senha escolhida.')
class RedefinirSenhaInput extends EnviarCodigoPorSmsInput {
  @field(() => String, 'Ao menos 10 caracteres.')
  senha!: string;
}

@input('O que falta para criar a conta.')
class ConfirmarContaInput extends RedefinirSenhaInput {
  @optional(() => String, 'O código recebido por SMS, se o cadastro o pede.')
  codigo?: string | null;
}

@input('De quem é a senha esquecida.')
class RecuperarSenhaInput {
  @field(() => String, 'O login ou o e-mail do servidor; com `?area=portal` no endereço, o e-mail do cidadão.')
  login!: string;
}

const PedidoRecebidoPayload = payloadOf('PedidoRecebido', 'recebido', () => Boolean);
const EnviarCodigoPorSmsPayload = payloadOf('EnviarCodigoPorSms', 'celular', () => String);
const RedefinirSenhaPayload = payloadOf('RedefinirSenha', 'login', () => String);

/** What a visitor does through their mailbox: open an account, or get back into one. */
@Resolver()
export class LinksResolver {
  @query(() => LinkDeAcesso, PUBLIC, 'Lê um link sem gastá-lo; nulo se expirou ou já foi usado.', { nullable: true })
  async linkDeAcesso(
    @Ctx() context: Context,
    @arg('link', () => String, SECRET) secret: string,
  ): Promise<LinkDeAcesso | undefined> {
    const link = await findLink(await context.tx(), secret);
    if (link?.usuarioId) return context.load(usuarioPorId, link.usuarioId);
    if (!link?.cadastro) return undefined;
    const pedeCodigo = needsSmsCode(context.session, link.cadastro);
    return { login: link.email, cadastro: { ...link.cadastro, pedeCodigo } };
  }

  @mutation(
    () => PedidoRecebidoPayload,
    PUBLIC,
    'Envia o link que cria a conta. A resposta é a mesma se o e-mail já tem uma.',
  )
  async pedirConta(@Ctx() context: Context, @inputArg(() => PedirContaInput) pedido: PedirContaInput) {
    await pedirConta(await context.release(), pedido, context.connection.ip);
    return { recebido: true };
  }

  @mutation(() => EnviarCodigoPorSmsPayload, PUBLIC, 'Envia o código que confirma o celular de um cadastro.')
  async enviarCodigoPorSms(
    @Ctx() context: Context,
    @inputArg(() => EnviarCodigoPorSmsInput) { link }: EnviarCodigoPorSmsInput,
  ) {
    return { celular: await enviarCodigoPorSms(await context.release(), link, context.connection.ip) };
  }

  @mutation(() => SessaoPayload, PUBLIC, 'Cria a conta do portal, e já entra com ela.')
  confirmarConta(@Ctx() context: Context, @inputArg(() => ConfirmarContaInput) pedido: ConfirmarContaInput) {
    const { ip, userAgent } = context.connection;
    return signIn(context, async (session) =>
      openLogin(session, await confirmarConta(session, pedido), { meio: 'senha', ip, userAgent }),
    );
  }

  @mutation(
    () => PedidoRecebidoPayload,
    PUBLIC,
    'Envia o link de nova senha. A resposta é a mesma se a conta não existe.',
  )
  async recuperarSenha(@Ctx() context: Context, @inputArg(() => RecuperarSenhaInput) { login }: RecuperarSenhaInput) {
    const { area = 'admin', ip } = context.connection;
    await recuperarSenha(await context.release(), area, login, ip);
    return { recebido: true };
  }

  @mutation(() => RedefinirSenhaPayload, PUBLIC, 'Dá uma nova senha à conta do link, e encerra todas as suas sessões.')
  async redefinirSenha(@Ctx() context: Context, @inputArg(() => RedefinirSenhaInput) pedido: RedefinirSenhaInput) {
    return { login: (await redefinirSenha(await context.release(), pedido)).login };
  }
}
