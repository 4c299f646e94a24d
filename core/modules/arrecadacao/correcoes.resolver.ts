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
import { classificarPagamento, identificarPagamento } from './corrigir-pagamento.js';
import { decidirPar, reabrirPar } from './decidir-par.js';
import { CORRIGIR_PAGAMENTOS, Pagamento, pagamentoPorId } from './pagamento.js';

@input('Um pagamento a corrigir.')
abstract class CorrecaoInput extends Idempotente {
  @field(() => ID, 'O pagamento.')
  pagamentoId!: string;

  @field(() => String, 'A justificativa, com o processo se houver.')
  motivo!: string;
}

@input('Um pagamento não identificado, e a guia que ele queria pagar.')
class IdentificarPagamentoInput extends CorrecaoInput {
  @field(() => ID, 'A guia.')
  guiaId!: string;
}

@input('Um pagamento não identificado que é receita do município.')
class ClassificarPagamentoInput extends CorrecaoInput {
  @optional(() => String, 'O código da receita. Se nulo, o pagamento volta a esperar como não identificado.')
  receita?: string | null;
}

@input('Um pagamento que pode repetir outro.')
class DecidirParInput extends CorrecaoInput {
  @field(() => Boolean, 'Se os dois informes são do mesmo dinheiro, ou de dois pagamentos.')
  mesmoDinheiro!: boolean;
}

@input('Um pagamento cuja dúvida foi mal decidida.')
class ReabrirParInput extends CorrecaoInput {}

const PagamentoPayload = payloadOf('Pagamento', 'pagamento', () => Pagamento);

async function corrigir<Pedido extends CorrecaoInput>(
  context: Context,
  operacao: string,
  pedido: Pedido,
  correcao: (act: Act, pedido: Pedido) => Promise<unknown>,
) {
  await context.act(operacao, pedido, async (act) => {
    await correcao(act, pedido);
  });
  return { pagamento: await context.load(pagamentoPorId, pedido.pagamentoId) };
}

@Resolver()
export class CorrecoesResolver {
  @mutation(
    () => PagamentoPayload,
    CORRIGIR_PAGAMENTOS,
    'Aplica dinheiro não identificado a uma guia, na data em que foi pago. Pode ser refeito.',
  )
  identificarPagamento(
    @Ctx() context: Context,
    @inputArg(() => IdentificarPagamentoInput) pedido: IdentificarPagamentoInput,
  ) {
    return corrigir(context, 'identificarPagamento', pedido, identificarPagamento);
  }

  @mutation(
    () => PagamentoPayload,
    CORRIGIR_PAGAMENTOS,
    'Leva dinheiro não identificado a uma receita, sem débito. Pode ser refeito.',
  )
  classificarPagamento(
    @Ctx() context: Context,
    @inputArg(() => ClassificarPagamentoInput) pedido: ClassificarPagamentoInput,
  ) {
    return corrigir(context, 'classificarPagamento', pedido, classificarPagamento);
  }

  @mutation(
    () => PagamentoPayload,
    CORRIGIR_PAGAMENTOS,
    'Decide uma dúvida. Entre uma baixa manual e o informe do banco, é o do banco que fica valendo.',
  )
  decidirPar(@Ctx() context: Context, @inputArg(() => DecidirParInput) pedido: DecidirParInput) {
    return corrigir(context, 'decidirPar', pedido, decidirPar);
  }

  @mutation(() => PagamentoPayload, CORRIGIR_PAGAMENTOS, 'Desfaz `decidirPar`: a dúvida volta à fila.')
  reabrirPar(@Ctx() context: Context, @inputArg(() => ReabrirParInput) pedido: ReabrirParInput) {
    return corrigir(context, 'reabrirPar', pedido, reabrirPar);
  }
}
