import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  output,
  resolved,
  startTarefa,
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { cancelarLancamento } from './cancelar-lancamentos.js';
import { desfazerLote, loteADesfazer } from './desfazer-lote.job.js';
import { CANCELAR, Lancamento, LancamentoPayload, lancamentoPorId, LANCAR } from './lancamento.js';
import { MeioEnum, registrarNotificacao, type MeioDeNotificacao } from './notificacoes.js';

@input('O lançamento a cancelar.')
class CancelarLancamentoInput extends Idempotente {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;

  @field(() => String, 'A justificativa, com o processo se houver.')
  motivo!: string;
}

@output('Um lançamento cancelado.', INHERITED)
class CancelarLancamentoPayload {
  @field(() => Lancamento, 'O lançamento.')
  lancamento!: Lancamento;

  @field(() => DinheiroScalar, 'O que já tinha sido pago, e virou crédito.')
  pago!: Centavos;
}

@input('O lote de lançamentos a desfazer.')
class DesfazerLoteInput extends Idempotente {
  @field(() => ID, 'A tarefa que o lançou.')
  tarefaId!: string;

  @field(() => String, 'A justificativa.')
  motivo!: string;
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
  @mutation(() => CancelarLancamentoPayload, CANCELAR, 'Cancela um lançamento e os seus débitos.')
  async cancelarLancamento(
    @Ctx() context: Context,
    @inputArg(() => CancelarLancamentoInput) pedido: CancelarLancamentoInput,
  ) {
    const pago = await context.act(
      'cancelarLancamento',
      pedido,
      async (act) => (await cancelarLancamento(act, pedido)).pago,
    );
    return { lancamento: await context.load(lancamentoPorId, pedido.lancamentoId), pago };
  }

  @mutation(() => TarefaPayload, CANCELAR, 'Cancela os lançamentos de um lote, e relata o que já tinha sido pago.')
  async desfazerLote(@Ctx() context: Context, @inputArg(() => DesfazerLoteInput) pedido: DesfazerLoteInput) {
    const id = await context.act(desfazerLote.tipo, pedido, async (act) =>
      startTarefa(act, desfazerLote, await loteADesfazer(act, pedido)),
    );
    return tarefaPayload(context, id);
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
