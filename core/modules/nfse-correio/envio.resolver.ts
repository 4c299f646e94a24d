import { Ctx, ID, Resolver } from 'type-graphql';
import {
  field,
  Idempotente,
  input,
  inputArg,
  limitRate,
  mutation,
  optional,
  sendMails,
  type Context,
} from '../../platform/index.js';
import { NfsePayload, nfsePorId } from '../nfse/index.js';
import { ENVIAR_NOTAS, ENVIOS_POR_EMPRESA, ENVIOS_POR_NOTA, prepararEnvio } from './enviar-nota.js';

@input('A nota a enviar, e a quem.')
class EnviarNfseInput extends Idempotente {
  @field(() => ID, 'A nota.')
  nfseId!: string;

  @field(() => ID, 'A inscrição do prestador.')
  empresaId!: string;

  @field(() => [String], 'Até cinco e-mails.')
  para!: string[];

  @optional(() => String, 'Até 500 caracteres, sem endereços de internet.')
  comentario?: string | null;
}

@Resolver()
export class EnvioDeNfseResolver {
  @mutation(() => NfsePayload, ENVIAR_NOTAS, 'Envia por e-mail o PDF de uma nota emitida aqui.')
  async enviarNfse(@Ctx() context: Context, @inputArg(() => EnviarNfseInput) pedido: EnviarNfseInput) {
    const cartas = await prepararEnvio(await context.tx(), pedido);
    const session = await context.release();
    for (let conta = 0; conta < cartas.length; conta++) {
      await limitRate(session, ENVIOS_POR_NOTA, pedido.nfseId);
      await limitRate(session, ENVIOS_POR_EMPRESA, pedido.empresaId);
    }
    await context.act('enviarNfse', pedido, (act) => sendMails(act, cartas));
    return { nfse: await context.load(nfsePorId, pedido.nfseId) };
  }
}
