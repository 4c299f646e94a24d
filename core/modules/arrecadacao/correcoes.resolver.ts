import { Ctx, ID, Resolver } from 'type-graphql';
import { field, Idempotente, input, inputArg, mutation, payloadOf, type Context } from '../../platform/index.js';
import { estornarPagamento, identificarPagamento, restabelecerPagamento } from './corrigir-pagamento.js';
import { Pagamento, pagamentoPorId } from './pagamento.js';

export const CORRIGIR_PAGAMENTOS = 'pagamentos.corrigir';

@input('Um pagamento a corrigir.')
abstract class CorrecaoInput extends Idempotente {
  @field(() => ID, 'O pagamento.')
  pagamentoId!: string;

  @field(() => String, 'A justificativa, com o processo se houver.')
  motivo!: string;
}

@input('O pagamento a estornar.')
class EstornarPagamentoInput extends CorrecaoInput {}

@input('O pagamento estornado por engano.')
class RestabelecerPagamentoInput extends CorrecaoInput {}

@input('Um pagamento não identificado, e a guia que ele queria pagar.')
class IdentificarPagamentoInput extends CorrecaoInput {
  @field(() => ID, 'A guia.')
  guiaId!: string;
}

const PagamentoPayload = payloadOf('Pagamento', 'pagamento', () => Pagamento);

@Resolver()
export class CorrecoesResolver {
  @mutation(
    () => PagamentoPayload,
    CORRIGIR_PAGAMENTOS,
    'Desfaz um pagamento que o banco tomou de volta, como um cheque devolvido.',
  )
  async estornarPagamento(
    @Ctx() context: Context,
    @inputArg(() => EstornarPagamentoInput) pedido: EstornarPagamentoInput,
  ) {
    await context.act('estornarPagamento', pedido, (act) => estornarPagamento(act, pedido));
    return { pagamento: await context.load(pagamentoPorId, pedido.pagamentoId) };
  }

  @mutation(
    () => PagamentoPayload,
    CORRIGIR_PAGAMENTOS,
    'Aplica dinheiro não identificado a uma guia, na data em que foi pago. Pode ser refeito.',
  )
  async identificarPagamento(
    @Ctx() context: Context,
    @inputArg(() => IdentificarPagamentoInput) pedido: IdentificarPagamentoInput,
  ) {
    await context.act('identificarPagamento', pedido, (act) => identificarPagamento(act, pedido));
    return { pagamento: await context.load(pagamentoPorId, pedido.pagamentoId) };
  }

  @mutation(() => PagamentoPayload, CORRIGIR_PAGAMENTOS, 'Desfaz um estorno: o pagamento volta a valer, na sua data.')
  async restabelecerPagamento(
    @Ctx() context: Context,
    @inputArg(() => RestabelecerPagamentoInput) pedido: RestabelecerPagamentoInput,
  ) {
    await context.act('restabelecerPagamento', pedido, (act) => restabelecerPagamento(act, pedido));
    return { pagamento: await context.load(pagamentoPorId, pedido.pagamentoId) };
  }
}
