import { Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  output,
  resolved,
  type Context,
} from '../../platform/index.js';
import {
  Lancamento,
  LancamentoPayload,
  lancamentoPorId,
  MeioEnum,
  type MeioDeNotificacao,
} from '../lancamentos/index.js';
import { instrucaoPorLancamento, instruirLancamento } from './legalidade/instruir-lancamento.js';
import { registrarCreditoNaoTributario } from './nao-tributario.js';
import { REMETER, VER_DIVIDA_ATIVA } from './permissoes.js';

@input('Uma multa, um ressarcimento ou outro crédito apurado fora do sistema.')
class RegistrarCreditoNaoTributarioInput extends Idempotente {
  @field(() => ID, 'O devedor.')
  contribuinteId!: string;

  @field(() => String, 'O código de uma receita própria da espécie `OUTRA`.')
  receita!: string;

  @field(() => String, 'O que lhe deu origem, em uma linha.')
  descricao!: string;

  @field(() => DinheiroScalar, 'O valor originário.')
  valor!: Centavos;

  @field(() => DataScalar, 'O fim do prazo para pagar, que pode já ter passado.')
  vencimento!: Data;

  @field(() => String, 'O processo ou o auto em que foi apurado.')
  processo!: string;

  @field(() => String, 'O fundamento legal ou contratual.')
  fundamento!: string;

  @field(() => DataScalar, 'Quando o devedor foi notificado.')
  notificadoEm!: Data;

  @field(() => MeioEnum, 'Como foi notificado.')
  meio!: MeioDeNotificacao;
}

@output('O que o termo de inscrição deve citar de um lançamento.', VER_DIVIDA_ATIVA)
class InstrucaoDoLancamento {
  @optional(() => String, 'O processo ou o auto em que o valor foi apurado.')
  processo!: string | null;

  @optional(() => String, 'O fundamento legal, no lugar do que o tributo tem.')
  fundamento!: string | null;
}

@input('O que o termo de inscrição deve citar de um lançamento. O que for omitido fica vazio.')
class InstruirLancamentoInput {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;

  @optional(() => String, 'O processo ou o auto em que o valor foi apurado.')
  processo?: string | null;

  @optional(() => String, 'O fundamento legal, no lugar do que o tributo tem.')
  fundamento?: string | null;
}

@Resolver(() => Lancamento)
export class LancamentosAInscreverResolver {
  @resolved(() => InstrucaoDoLancamento, 'O processo e o fundamento que lhe foram dados para a inscrição.', {
    nullable: true,
  })
  instrucao(@Root() { id }: Lancamento, @Ctx() context: Context) {
    return context.load(instrucaoPorLancamento, id);
  }

  @mutation(
    () => LancamentoPayload,
    REMETER,
    'Lança um crédito não tributário, que depois de vencido pode ser inscrito.',
  )
  async registrarCreditoNaoTributario(
    @Ctx() context: Context,
    @inputArg(() => RegistrarCreditoNaoTributarioInput) pedido: RegistrarCreditoNaoTributarioInput,
  ) {
    const id = await context.act('registrarCreditoNaoTributario', pedido, (act) =>
      registrarCreditoNaoTributario(act, pedido),
    );
    return { lancamento: await context.load(lancamentoPorId, id) };
  }

  @mutation(() => LancamentoPayload, REMETER, 'Dá a um lançamento o processo ou o fundamento que a inscrição exige.')
  async instruirLancamento(
    @Ctx() context: Context,
    @inputArg(() => InstruirLancamentoInput) pedido: InstruirLancamentoInput,
  ) {
    await context.act('instruirLancamento', pedido, (act) => instruirLancamento(act, pedido));
    return { lancamento: await context.load(lancamentoPorId, pedido.lancamentoId) };
  }
}
