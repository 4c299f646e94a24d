import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  connectionOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  OLDEST_FIRST,
  optional,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  unpack,
  type Context,
} from '../../platform/index.js';
import { Dps } from './dps.js';
import { CancelarNfseInput } from './emissao.resolver.js';
import { decisaoDoPedido, EventoDeNfse, eventoPorId, PEDIDO_PENDENTE } from './evento.js';
import { manterNota } from './manifestar.js';
import { EMITIR_NOTAS, GERIR_NOTAS, Nfse, nfsePorId, VER_NOTAS } from './nfse.js';
import { decidirPedido, pedirCancelamento } from './pedido-de-cancelamento.js';

@input('A nota que o prestador já não pode cancelar nem substituir sozinho.')
class PedirCancelamentoDeNfseInput extends CancelarNfseInput {
  @optional(() => Dps, 'Para substituí-la, o que a nova deve dizer.')
  substituta?: Dps | null;
}

@input('A resposta da prefeitura a um pedido.')
class DecidirCancelamentoDeNfseInput extends Idempotente {
  @field(() => ID, 'O pedido.')
  pedidoId!: string;

  @field(() => Boolean, 'Verdadeiro cancela ou substitui a nota; falso a mantém.')
  deferir!: boolean;

  @optional(() => String, 'Em até 255 caracteres. É exigida para indeferir.')
  justificativa?: string | null;
}

@input('A resposta da prefeitura a uma contestação que ela não acolhe.')
class ManterNfseContestadaInput extends Idempotente {
  @field(() => ID, 'O evento da contestação.')
  contestacaoId!: string;

  @field(() => String, 'Por que a nota fica, em até 255 caracteres. As partes a leem.')
  justificativa!: string;
}

@ArgsType()
class PedidosArgs extends PageArgs {
  @optional(() => Boolean, 'Se verdadeiro, só os que esperam resposta, dos mais antigos para os mais novos.')
  pendentes?: boolean | null;
}

const EventoConnection = connectionOf(EventoDeNfse);
const PedidoPayload = payloadOf('PedidoDeCancelamentoDeNfse', 'pedido', () => EventoDeNfse);
const ContestacaoPayload = payloadOf('ManterNfseContestada', 'contestacao', () => EventoDeNfse);

@Resolver(() => EventoDeNfse)
export class PedidosDeCancelamentoResolver {
  @query(() => EventoConnection, VER_NOTAS, 'Os pedidos para cancelar ou substituir notas fora do prazo.')
  pedidosDeCancelamentoDeNfse(@Ctx() context: Context, @Args(() => PedidosArgs) args: PedidosArgs) {
    const where = [args.pendentes ? PEDIDO_PENDENTE : sql`t.tipo = 'pedido_de_cancelamento'`];
    return paginate(context, args, {
      from: sql`evento_de_nfse t`,
      where,
      order: args.pendentes ? OLDEST_FIRST : NEWEST_FIRST,
    });
  }

  @resolved(() => Nfse, 'A nota.')
  nfse(@Root() { nfseId }: EventoDeNfse, @Ctx() context: Context) {
    return context.load(nfsePorId, nfseId);
  }

  @resolved(() => Dps, 'Num pedido de substituição, o que a nota nova deve dizer.', { nullable: true })
  novaDps(@Root() { substituta }: EventoDeNfse) {
    return substituta && unpack(substituta);
  }

  @resolved(() => EventoDeNfse, 'Num pedido ou numa contestação, a resposta da prefeitura.', { nullable: true })
  decisao(@Root() { id }: EventoDeNfse, @Ctx() context: Context) {
    return context.load(decisaoDoPedido, id);
  }

  @mutation(() => PedidoPayload, EMITIR_NOTAS, 'Pede à prefeitura que cancele ou substitua uma nota.')
  async pedirCancelamentoDeNfse(
    @Ctx() context: Context,
    @inputArg(() => PedirCancelamentoDeNfseInput) pedido: PedirCancelamentoDeNfseInput,
  ) {
    const id = await context.act(
      'pedirCancelamentoDeNfse',
      pedido,
      async (act) => (await pedirCancelamento(act, pedido, pedido.substituta)).id,
    );
    return { pedido: await context.load(eventoPorId, id) };
  }

  @mutation(() => PedidoPayload, GERIR_NOTAS, 'Defere ou indefere um pedido de cancelamento ou de substituição.')
  async decidirCancelamentoDeNfse(
    @Ctx() context: Context,
    @inputArg(() => DecidirCancelamentoDeNfseInput) decisao: DecidirCancelamentoDeNfseInput,
  ) {
    await context.act('decidirCancelamentoDeNfse', decisao, (act) => decidirPedido(act, decisao));
    return { pedido: await context.load(eventoPorId, decisao.pedidoId) };
  }

  @mutation(() => ContestacaoPayload, GERIR_NOTAS, 'Responde a uma contestação e a encerra. A nota continua valendo.')
  async manterNfseContestada(
    @Ctx() context: Context,
    @inputArg(() => ManterNfseContestadaInput) resposta: ManterNfseContestadaInput,
  ) {
    const { contestacaoId, justificativa } = resposta;
    await context.act('manterNfseContestada', resposta, (act) => manterNota(act, contestacaoId, justificativa));
    return { contestacao: await context.load(eventoPorId, contestacaoId) };
  }
}
