import { Ctx, ID, Resolver } from 'type-graphql';
import {
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  type Act,
  type Context,
} from '../../platform/index.js';
import { Ajuste, ajustePorId, APROVAR_AJUSTES, VER_AJUSTES } from './ajuste.js';
import { aprovarAjuste, recusarAjuste, retirarAjuste } from './decidir-ajuste.js';
import { AjustePayload, PedidoDeAjuste, responderProposta } from './mutacao.js';
import { proporDesfazimento } from './pedir-ajuste.js';

@input('Um ajuste que aguarda aprovação.')
class DecidirAjusteInput extends Idempotente {
  @field(() => ID, 'O ajuste.')
  ajusteId!: string;

  @optional(() => String, 'Uma observação, que fica no histórico.')
  motivo?: string | null;
}

@input('Um ajuste que não deve ser feito.')
class RecusarAjusteInput extends Idempotente {
  @field(() => ID, 'O ajuste.')
  ajusteId!: string;

  @field(() => String, 'Por que não.')
  motivo!: string;
}

@input('Um ajuste efetivado que não deveria ter sido feito.')
class DesfazerAjusteInput extends PedidoDeAjuste {
  @field(() => ID, 'O ajuste.')
  ajusteId!: string;
}

const DecisaoPayload = payloadOf('DecidirAjuste', 'ajuste', () => Ajuste);

async function decidir(
  context: Context,
  operacao: string,
  pedido: DecidirAjusteInput,
  decisao: (act: Act) => Promise<void>,
) {
  await context.act(operacao, pedido, decisao);
  return { ajuste: await context.load(ajustePorId, pedido.ajusteId) };
}

@Resolver()
export class DecisoesResolver {
  @mutation(
    () => DecisaoPayload,
    APROVAR_AJUSTES,
    'Confere de novo e efetiva o ajuste que outra pessoa pediu. É recusada se o valor subiu desde o pedido.',
  )
  async aprovarAjuste(@Ctx() context: Context, @inputArg(() => DecidirAjusteInput) pedido: DecidirAjusteInput) {
    // What the ajuste changes names this act, and shows its reason.
    pedido.motivo ??= (await context.load(ajustePorId, pedido.ajusteId))?.motivo;
    return decidir(context, 'aprovarAjuste', pedido, (act) => aprovarAjuste(act, pedido.ajusteId));
  }

  @mutation(() => DecisaoPayload, APROVAR_AJUSTES, 'Recusa um ajuste pendente.')
  recusarAjuste(@Ctx() context: Context, @inputArg(() => RecusarAjusteInput) pedido: RecusarAjusteInput) {
    return decidir(context, 'recusarAjuste', pedido, (act) => recusarAjuste(act, pedido));
  }

  @mutation(() => DecisaoPayload, VER_AJUSTES, 'Desiste de um ajuste pendente. Só para quem o pediu.')
  retirarAjuste(@Ctx() context: Context, @inputArg(() => DecidirAjusteInput) pedido: DecidirAjusteInput) {
    return decidir(context, 'retirarAjuste', pedido, (act) => retirarAjuste(act, pedido.ajusteId));
  }

  @mutation(
    () => AjustePayload,
    VER_AJUSTES,
    'Pede o desfazimento de um ajuste, que é um novo ajuste: exige a permissão do tipo, e aprovação acima do limite.',
  )
  desfazerAjuste(@Ctx() context: Context, @inputArg(() => DesfazerAjusteInput) pedido: DesfazerAjusteInput) {
    return responderProposta(context, 'desfazerAjuste', pedido, (act) => proporDesfazimento(act, pedido.ajusteId));
  }
}
