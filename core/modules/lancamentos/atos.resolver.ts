import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  resolved,
  stateOf,
  Tarefa,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { AjustePayload, CamposDoAjuste, PedidoDeAjuste, responderAjuste, resultadoDe } from '../ajustes/index.js';
import { cancelamentoDeLancamento, cancelamentoDeLote } from './ajustes.js';
import { desfazerLote } from './desfazer-lote.job.js';
import { CANCELAR, LancamentoPayload, lancamentoPorId, LANCAR } from './lancamento.js';
import { MeioEnum, registrarNotificacao, type MeioDeNotificacao } from './notificacoes.js';

@input('O lançamento a cancelar.')
class CancelarLancamentoInput extends PedidoDeAjuste {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;
}

@input('O lote de lançamentos a desfazer.')
class DesfazerLoteInput extends PedidoDeAjuste {
  @field(() => ID, 'A tarefa que o lançou.')
  tarefaId!: string;
}

@output('O pedido de desfazer um lote.', INHERITED)
class DesfazerLotePayload extends CamposDoAjuste {
  @optional(() => Tarefa, 'A tarefa que o desfaz. Nula enquanto o ajuste aguarda aprovação.')
  tarefa?: Tarefa;
}

@output('O que já foi desfeito de um lote. As ocorrências da tarefa dizem quem tinha pagado, e quanto.', INHERITED)
class ResumoDoLoteDesfeito {
  @field(() => Int, 'Os lançamentos cancelados.')
  cancelados!: number;

  @field(() => DinheiroScalar, 'O valor cancelado.')
  total!: Centavos;

  @field(() => Int, 'Quantos deles já tinham pagamento.')
  comPagamento!: number;

  @field(() => DinheiroScalar, 'O que já tinha sido pago, e virou crédito.')
  pago!: Centavos;

  @field(() => Int, 'Os que ficaram em vigor, por terem um débito bloqueado.')
  bloqueados!: number;
}

@input('A notificação de um lançamento.')
class RegistrarNotificacaoInput {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;

  @field(() => MeioEnum, 'Como foi feita.')
  meio!: MeioDeNotificacao;

  @field(() => DataScalar, 'Quando.')
  data!: Data;
}

@Resolver(() => Tarefa)
export class AtosDoLancamentoResolver {
  @mutation(() => AjustePayload, CANCELAR, 'Cancela um lançamento e os seus débitos. O que foi pago vira crédito.')
  cancelarLancamento(
    @Ctx() context: Context,
    @inputArg(() => CancelarLancamentoInput) pedido: CancelarLancamentoInput,
  ) {
    return responderAjuste(context, 'cancelarLancamento', cancelamentoDeLancamento, pedido);
  }

  @mutation(
    () => DesfazerLotePayload,
    CANCELAR,
    'Cancela os lançamentos de um lote, e relata o que já tinha sido pago.',
  )
  async desfazerLote(@Ctx() context: Context, @inputArg(() => DesfazerLoteInput) pedido: DesfazerLoteInput) {
    const resposta = await responderAjuste(context, desfazerLote.tipo, cancelamentoDeLote, pedido);
    const id = resultadoDe(cancelamentoDeLote, resposta.ajuste);
    return { ...resposta, ...(id && (await tarefaPayload(context, id))) };
  }

  @resolved(() => ResumoDoLoteDesfeito, 'O resumo, se a tarefa desfaz um lote.', { nullable: true })
  loteDesfeito(@Root() tarefa: Tarefa) {
    return stateOf(desfazerLote, tarefa);
  }

  @mutation(() => LancamentoPayload, LANCAR, 'Registra, ou corrige, como e quando um lançamento foi notificado.')
  async registrarNotificacao(
    @Ctx() context: Context,
    @inputArg(() => RegistrarNotificacaoInput) pedido: RegistrarNotificacaoInput,
  ) {
    await context.act('registrarNotificacao', pedido, (act) => registrarNotificacao(act, pedido));
    return { lancamento: await context.load(lancamentoPorId, pedido.lancamentoId) };
  }
}
