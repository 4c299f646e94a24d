import { Args, Ctx, Int, Resolver, Root } from 'type-graphql';
import { sql } from '../database/sql.js';
import { PageArgs, paginate } from '../graphql/connection.js';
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
  query,
  resolved,
  SIGNED_IN,
} from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import type { Usuario } from './access.entity.js';
import { ownAccount } from './own-account.js';
import { ativarSegundoFator, desativarSegundoFator, prepararSegundoFator } from './segundo-fator.js';
import { alterarSenha } from './senhas.js';
import { openLogins, SessaoAbertaConnection } from './sessoes.resolver.js';
import { segundoFatorPorUsuario } from './usuario-seguranca.resolver.js';

@output('A conta de quem faz o pedido.', ANY_LOGIN)
class MinhaConta {
  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'Com o que entra.')
  login!: string;

  @optional(() => String, 'Para onde vai a recuperação de senha.')
  email!: string | null;

  @optional(() => String, 'O CPF informado no cadastro. Sozinho, não dá acesso a nada.')
  cpfDeclarado!: string | null;

  @optional(() => String, 'Os dígitos do celular, com o DDD.')
  celular!: string | null;

  @optional(() => InstanteScalar, 'Quando o celular foi confirmado por SMS.')
  celularConfirmadoEm!: Date | null;
}

@output('A verificação em duas etapas de uma conta.', INHERITED)
class SegundoFatorAtivo {
  @field(() => InstanteScalar, 'Desde quando vale.')
  ativadoEm!: Date;

  @field(() => Int, 'Quantos códigos de recuperação ainda não foram usados.')
  codigosRestantes!: number;
}

@output('O que dar ao aplicativo autenticador (TOTP, RFC 6238).', INHERITED)
class PrepararSegundoFatorPayload {
  @field(() => String, 'A chave, em base 32, para digitar.')
  chave!: string;

  @field(() => String, 'O endereço `otpauth://`, para mostrar em um QR code.')
  uri!: string;
}

@input('A troca da própria senha.')
class AlterarSenhaInput {
  @field(() => String, 'A senha de agora.')
  senhaAtual!: string;

  @field(() => String, 'A nova, com ao menos 10 caracteres.')
  senha!: string;
}

@input('A prova de que é o dono da conta.')
class PrepararSegundoFatorInput {
  @field(() => String, 'A senha.')
  senha!: string;
}

@input('A prova de que o aplicativo recebeu a chave.')
class AtivarSegundoFatorInput {
  @field(() => String, 'Os seis dígitos que ele mostra.')
  codigo!: string;
}

@input('A prova dos dois fatores.')
class DesativarSegundoFatorInput extends PrepararSegundoFatorInput {
  @field(() => String, 'O código do autenticador, ou um de recuperação.')
  codigo!: string;
}

export const MinhaContaPayload = payloadOf('MinhaConta', 'conta', () => MinhaConta);
const AtivarSegundoFatorPayload = payloadOf('AtivarSegundoFator', 'codigosDeRecuperacao', () => [String]);

@Resolver(() => MinhaConta)
export class MinhaContaResolver {
  @query(() => MinhaConta, ANY_LOGIN, 'A conta do servidor ou do cidadão que faz o pedido. Um token de API não tem.')
  async minhaConta(@Ctx() context: Context) {
    return ownAccount(await context.tx());
  }

  @resolved(() => Boolean, 'Falso para quem só entra por um provedor ou certificado.')
  temSenha(@Root() { senha }: Usuario) {
    return Boolean(senha);
  }

  @resolved(() => SegundoFatorAtivo, 'Nulo se não usa a verificação em duas etapas.', { nullable: true })
  async segundoFator(@Root() { id }: Usuario, @Ctx() context: Context) {
    const factor = await context.load(segundoFatorPorUsuario, id);
    return factor?.ativadoEm && { ativadoEm: factor.ativadoEm, codigosRestantes: factor.codigosDeRecuperacao.length };
  }

  @resolved(() => SessaoAbertaConnection, 'Os aparelhos conectados, do mais novo para o mais antigo.')
  sessoes(@Root() { id }: Usuario, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, openLogins(context.session, sql`t.usuario_id = ${id}`));
  }

  @mutation(() => MinhaContaPayload, ANY_LOGIN, 'Troca a própria senha, e desconecta os outros aparelhos.')
  async alterarSenha(@Ctx() context: Context, @inputArg(() => AlterarSenhaInput) pedido: AlterarSenhaInput) {
    await alterarSenha(await context.release(), pedido);
    return { conta: await this.minhaConta(context) };
  }

  @mutation(() => PrepararSegundoFatorPayload, SIGNED_IN, 'Começa a ativar a verificação em duas etapas.')
  async prepararSegundoFator(
    @Ctx() context: Context,
    @inputArg(() => PrepararSegundoFatorInput) { senha }: PrepararSegundoFatorInput,
  ) {
    return prepararSegundoFator(await context.release(), senha);
  }

  @mutation(
    () => AtivarSegundoFatorPayload,
    SIGNED_IN,
    'Conclui a ativação. Os códigos de recuperação aparecem só aqui.',
  )
  ativarSegundoFator(
    @Ctx() context: Context,
    @inputArg(() => AtivarSegundoFatorInput) pedido: AtivarSegundoFatorInput,
  ) {
    return context.act('ativarSegundoFator', pedido, async (act) => ({
      codigosDeRecuperacao: await ativarSegundoFator(act, pedido.codigo),
    }));
  }

  @mutation(() => MinhaContaPayload, SIGNED_IN, 'Desativa a própria verificação em duas etapas.')
  async desativarSegundoFator(
    @Ctx() context: Context,
    @inputArg(() => DesativarSegundoFatorInput) pedido: DesativarSegundoFatorInput,
  ) {
    await desativarSegundoFator(await context.release(), pedido);
    return { conta: await this.minhaConta(context) };
  }
}
