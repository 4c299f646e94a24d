import { Ctx, Resolver } from 'type-graphql';
import { Recusa } from '../../kernel/index.js';
import { signIn } from '../access/sessao.resolver.js';
import { sql } from '../database/sql.js';
import type { Context } from '../graphql/context.js';
import {
  arg,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  PUBLIC,
  query,
} from '../graphql/decorators.js';
import { beginLogin, confirmLogin } from './external-login.js';
import { notBegunHere, packFlow, unpackFlow } from './flow.js';
import { CERTIFICATE, CERTIFICATE_NAME } from './identity.entity.js';
import { activeProviders } from './provedores.js';
import { readRefusal } from './refusal.js';

const TipoDeMeio = enumOf('TipoDeMeioDeEntrar', 'Quem atesta a identidade.', {
  govbr: 'O gov.br, que prova o CPF.',
  oidc: 'Outro provedor OpenID Connect.',
  certificado: 'Um certificado digital, que prova o CPF ou o CNPJ.',
});

@output('Um meio de entrar além da senha.', INHERITED)
class MeioDeEntrar {
  @field(() => String, 'O que passar a `iniciarLoginExterno`.')
  codigo!: string;

  @field(() => String, 'O nome para o botão.')
  nome!: string;

  @field(() => TipoDeMeio, 'Quem atesta a identidade.')
  tipo!: string;

  @field(() => Boolean, 'Se a conta de quem pergunta já entra por ele.')
  vinculado!: boolean;
}

@input('Por onde entrar.')
class IniciarLoginExternoInput {
  @field(() => String, 'O código de um dos `meiosDeEntrar`.')
  meio!: string;

  @optional(() => String, 'A página do município a abrir depois, como `/t/{slug}/admin/`.')
  voltar?: string;

  @optional(() => Boolean, 'Em vez de entrar, acrescenta a identidade à conta do portal que está aberta.')
  vincular?: boolean;
}

@output('Um login começado.', INHERITED)
class IniciarLoginExternoPayload {
  @field(() => String, 'Para onde levar o navegador, em até 10 minutos.')
  url!: string;
}

@input('A segunda etapa de um login por provedor ou certificado.')
class ConcluirLoginExternoInput {
  @field(() => String, 'O código do autenticador, ou um de recuperação.')
  codigo!: string;
}

@output('Um login concluído.', INHERITED)
class ConcluirLoginExternoPayload {
  @field(() => String, 'A página a abrir agora.')
  voltar!: string;
}

@output('Por que um login por provedor ou certificado não deu certo.', INHERITED)
class RecusaDeLogin {
  @field(() => String, 'A causa, e o que fazer.')
  mensagem!: string;

  @field(() => String, 'A página de onde tentar de novo.')
  voltar!: string;
}

@Resolver()
export class LoginExternoResolver {
  @query(() => RecusaDeLogin, PUBLIC, 'Lê a recusa com que o navegador voltou; nula depois de 10 minutos.', {
    nullable: true,
  })
  recusaDeLogin(
    @Ctx() { session }: Context,
    @arg('recusa', () => String, 'O que vem depois do `#` no endereço.') recusa: string,
  ) {
    return readRefusal(session, recusa);
  }

  @query(() => [MeioDeEntrar], PUBLIC, 'Os meios dos servidores ou, com `?area=portal` no endereço, os do portal.')
  async meiosDeEntrar(@Ctx() context: Context): Promise<MeioDeEntrar[]> {
    const tx = await context.tx();
    const provedores = await activeProviders(tx, context.connection.area ?? 'admin');
    const own = await tx.query<{ emissor: string }>(
      sql`select emissor from identidade_externa where usuario_id = ${tx.actor.id}`,
    );
    const meios = provedores.map(({ codigo, nome, govbr, emissor }) => ({
      codigo,
      nome,
      emissor,
      tipo: govbr ? 'govbr' : 'oidc',
    }));
    if (tx.app.settings.certificateLogin) {
      meios.push({ codigo: CERTIFICATE, nome: CERTIFICATE_NAME, emissor: CERTIFICATE, tipo: 'certificado' });
    }
    return meios.map((meio) => ({ ...meio, vinculado: own.some(({ emissor }) => emissor === meio.emissor) }));
  }

  @mutation(
    () => IniciarLoginExternoPayload,
    PUBLIC,
    'Começa um login por provedor ou certificado, que só este navegador pode concluir.',
  )
  async iniciarLoginExterno(
    @Ctx() context: Context,
    @inputArg(() => IniciarLoginExternoInput) pedido: IniciarLoginExternoInput,
  ) {
    const { session, connection } = context;
    if (!connection.setLoginFlow) throw new Recusa('OPERACAO_RECUSADA', 'Só é possível entrar por HTTP.');
    const { flow, url } = await beginLogin(await context.release(), connection.area ?? 'admin', pedido, connection);
    connection.setLoginFlow(packFlow(session, flow));
    return { url };
  }

  @mutation(
    () => ConcluirLoginExternoPayload,
    PUBLIC,
    'Abre a sessão do servidor que voltou de um provedor ou certificado e usa a verificação em duas etapas.',
  )
  async concluirLoginExterno(
    @Ctx() context: Context,
    @inputArg(() => ConcluirLoginExternoInput) { codigo }: ConcluirLoginExternoInput,
  ) {
    const { connection } = context;
    const flow = unpackFlow(context.session, connection.loginFlow);
    if (!flow) throw notBegunHere();
    await signIn(context, (session) => confirmLogin(session, flow, codigo, connection));
    connection.setLoginFlow?.('');
    return { voltar: flow.voltar };
  }
}
