import { Ctx, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import {
  CITIZEN,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
} from '../graphql/decorators.js';
import { alterarNome, confirmarTroca, trocarCelular, trocarEmail } from './alterar-conta.js';
import { encerrarConta } from './encerrar-conta.js';
import { MinhaContaPayload } from './minha-conta.resolver.js';
import { ownAccount } from './own-account.js';

@input('O novo nome da conta.')
class AlterarNomeInput {
  @field(() => String, 'O nome completo. O do cadastro do município não muda.')
  nome!: string;
}

@input('O novo celular da conta.')
class TrocarCelularInput {
  @optional(() => String, 'Com DDD. Vazio, retira-o, salvo onde há envio de SMS.')
  celular?: string | null;
}

@input('A prova de que é o dono da conta.')
class EncerrarContaInput {
  @optional(() => String, 'A senha. Quem não tem uma precisa ter entrado há menos de 15 minutos.')
  senha?: string | null;
}

@input('O novo e-mail da conta, e a prova de que é o dono dela.')
class TrocarEmailInput extends EncerrarContaInput {
  @field(() => String, 'O e-mail, que passa a ser o login.')
  email!: string;
}

@input('A prova de que o novo e-mail ou celular é de quem pediu a troca.')
class ConfirmarTrocaInput {
  @field(() => String, 'O que `trocarEmail` ou `trocarCelular` devolveu.')
  troca!: string;

  @field(() => String, 'Os seis dígitos recebidos.')
  codigo!: string;
}

@output('Uma troca de e-mail ou de celular.', INHERITED)
class TrocaPayload {
  @optional(() => String, 'Para `confirmarTroca`, nesta sessão e em 30 minutos; nulo se não há o que confirmar.')
  troca!: string | null;
}

const EncerrarContaPayload = payloadOf('EncerrarConta', 'encerrada', () => Boolean);

/** What citizens change in their own account. That of staff is an administrator's to change. */
@Resolver()
export class ContaDoCidadaoResolver {
  @mutation(() => MinhaContaPayload, CITIZEN, 'Altera o nome da própria conta.')
  async alterarNome(@Ctx() context: Context, @inputArg(() => AlterarNomeInput) { nome }: AlterarNomeInput) {
    await context.act('alterarNome', {}, (act) => alterarNome(act, nome));
    return { conta: await ownAccount(await context.tx()) };
  }

  @mutation(() => TrocaPayload, CITIZEN, 'Envia um código ao novo celular. Onde não há SMS, troca-o na hora.')
  async trocarCelular(@Ctx() context: Context, @inputArg(() => TrocarCelularInput) { celular }: TrocarCelularInput) {
    return { troca: await trocarCelular(await context.release(), celular, context.connection.ip) };
  }

  @mutation(() => TrocaPayload, CITIZEN, 'Envia um código ao novo e-mail. A resposta é a mesma se ele já tem conta.')
  async trocarEmail(@Ctx() context: Context, @inputArg(() => TrocarEmailInput) pedido: TrocarEmailInput) {
    return { troca: await trocarEmail(await context.release(), pedido, context.connection.ip) };
  }

  @mutation(() => MinhaContaPayload, CITIZEN, 'Conclui a troca. A de e-mail desconecta os outros aparelhos.')
  async confirmarTroca(@Ctx() context: Context, @inputArg(() => ConfirmarTrocaInput) pedido: ConfirmarTrocaInput) {
    await confirmarTroca(await context.release(), pedido);
    return { conta: await ownAccount(await context.tx()) };
  }

  @mutation(
    () => EncerrarContaPayload,
    CITIZEN,
    'Encerra a própria conta, com os seus vínculos, procurações e sessões.',
  )
  async encerrarConta(@Ctx() context: Context, @inputArg(() => EncerrarContaInput) { senha }: EncerrarContaInput) {
    await encerrarConta(await context.release(), senha);
    context.connection.setLogin?.(null);
    return { encerrada: true };
  }
}
