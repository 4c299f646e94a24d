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
  inputOf,
  mutation,
  optional,
  output,
  resolved,
  startTarefa,
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { CamposDoAjuste, PedidoDeAjuste, responderAjuste, resultadoDe } from '../ajustes/index.js';
import { CANCELAR, Lancamento, LancamentoPayload, lancamentoPorId, LANCAR } from '../lancamentos/index.js';
import { lancarIptuDoImovel } from './lancar-imovel.js';
import { conferirLote, lancarIptu } from './lancar-iptu.job.js';
import { revisaoDoIptu } from './revisao.js';

const LIMITE_DO_VENCIMENTO = 'Vai até o fim do ano seguinte ao exercício, ou ao ano corrente se este for posterior.';

@input('O exercício a lançar.')
abstract class ExercicioInput extends Idempotente {
  @field(() => Int, 'O exercício: até o ano que vem, e enquanto não houver decadência.')
  exercicio!: number;

  @optional(
    () => DataScalar,
    `O vencimento da cota única e da primeira parcela; o da lei, se omitido. ${LIMITE_DO_VENCIMENTO}`,
  )
  primeiroVencimento?: Data | null;
}

@input('O IPTU de todos os imóveis ativos.')
class LancarIptuInput extends ExercicioInput {
  @optional(() => Boolean, 'Só calcula, qualquer que seja o exercício. O resultado sai em `iptu.csv`.')
  simular?: boolean | null;
}

@input('O IPTU de um imóvel.')
class LancarIptuDoImovelInput extends ExercicioInput {
  @field(() => ID, 'O imóvel.')
  imovelId!: string;
}

@input('O lançamento de IPTU a rever. O `motivo` é a causa da revisão (CTN, arts. 145 e 149).')
class RevisarIptuInput extends PedidoDeAjuste {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;

  @optional(
    () => DataScalar,
    `O novo primeiro vencimento; o do lançamento revisto, se omitido. ${LIMITE_DO_VENCIMENTO}`,
  )
  primeiroVencimento?: Data | null;
}

@output('O pedido de revisão.', INHERITED)
class RevisarIptuPayload extends CamposDoAjuste {
  @optional(() => Lancamento, 'O novo lançamento. Nulo enquanto o ajuste aguarda aprovação.')
  lancamento?: Lancamento;
}

@output('O que um lote de IPTU lançou, ou simulou, até agora.', INHERITED)
class ResumoDoIptu {
  @field(() => Int, 'Os imóveis calculados.')
  imoveis!: number;

  @field(() => DinheiroScalar, 'A soma do imposto.')
  imposto!: Centavos;

  @field(() => DinheiroScalar, 'A soma das taxas.')
  taxas!: Centavos;

  @field(() => DinheiroScalar, 'O imposto e as taxas.')
  total!: Centavos;

  @field(() => Int, 'Os que já tinham o IPTU do exercício, e ficaram como estavam.')
  jaLancados!: number;

  @field(() => Int, 'Os que não puderam ser calculados. As ocorrências dizem por quê.')
  recusados!: number;

  @field(() => Boolean, 'Se algum cálculo usou valores de exemplo.')
  exemplo!: boolean;

  @field(() => Int, 'O exercício.')
  exercicio!: number;

  @field(() => Boolean, 'Se a tarefa só simula.')
  simular!: boolean;

  @optional(() => DataScalar, 'O primeiro vencimento pedido, no lugar do da lei.')
  primeiroVencimento?: Data | null;
}

@Resolver(() => Tarefa)
export class IptuResolver {
  @mutation(() => TarefaPayload, LANCAR, 'Lança, ou simula, o IPTU do município. Repetir só lança o que falta.')
  async lancarIptu(@Ctx() context: Context, @inputArg(() => LancarIptuInput) pedido: LancarIptuInput) {
    const { exercicio, primeiroVencimento, simular } = pedido;
    const id = await context.act(lancarIptu.tipo, pedido, async (act) =>
      startTarefa(
        act,
        lancarIptu,
        await conferirLote(act, { exercicio, primeiroVencimento, simular: simular ?? false }),
      ),
    );
    return tarefaPayload(context, id);
  }

  @resolved(() => ResumoDoIptu, 'O resumo, se a tarefa lança ou simula o IPTU.', { nullable: true })
  iptu(@Root() tarefa: Tarefa) {
    const resumo = stateOf(lancarIptu, tarefa);
    return resumo && { ...resumo, ...inputOf(lancarIptu, tarefa) };
  }

  @mutation(() => LancamentoPayload, LANCAR, 'Lança o IPTU de um imóvel.')
  async lancarIptuDoImovel(
    @Ctx() context: Context,
    @inputArg(() => LancarIptuDoImovelInput) pedido: LancarIptuDoImovelInput,
  ) {
    const id = await context.act('lancarIptuDoImovel', pedido, (act) => lancarIptuDoImovel(act, pedido));
    return { lancamento: await context.load(lancamentoPorId, id) };
  }

  @mutation(
    () => RevisarIptuPayload,
    CANCELAR,
    'Substitui um lançamento por outro, com o cadastro de hoje. O que foi pago o abate.',
  )
  async revisarIptu(@Ctx() context: Context, @inputArg(() => RevisarIptuInput) pedido: RevisarIptuInput) {
    const resposta = await responderAjuste(context, 'revisarIptu', revisaoDoIptu, pedido);
    const id = resultadoDe(revisaoDoIptu, resposta.ajuste);
    return { ...resposta, lancamento: id && (await context.load(lancamentoPorId, id)) };
  }
}
