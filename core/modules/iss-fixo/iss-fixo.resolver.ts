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
import { LancamentoPayload, lancamentoPorId, LANCAR } from '../lancamentos/index.js';
import { lancarIssFixoDaEmpresa } from './lancar-empresa.js';
import { conferirLoteDeIssFixo, lancarIssFixo } from './lancar-iss-fixo.job.js';

@input('O exercício a lançar.')
abstract class ExercicioDoIssFixoInput extends Idempotente {
  @field(() => Int, 'O exercício: até o ano que vem, e enquanto não houver decadência.')
  exercicio!: number;

  @optional(
    () => DataScalar,
    'O vencimento da primeira parcela; o da lei, se omitido. Quem começa durante o ano tem ao menos 30 dias.',
  )
  primeiroVencimento?: Data | null;
}

@input('O ISS fixo de todas as inscrições que estão nesse regime.')
class LancarIssFixoInput extends ExercicioDoIssFixoInput {
  @optional(() => Boolean, 'Só calcula o que seria lançado.')
  simular?: boolean | null;
}

@input('O ISS fixo de uma inscrição.')
class LancarIssFixoDaEmpresaInput extends ExercicioDoIssFixoInput {
  @field(() => ID, 'A inscrição.')
  empresaId!: string;
}

@output('O que um lote de ISS fixo lançou, ou lançaria, até agora.', INHERITED)
class ResumoDoIssFixo {
  @field(() => Boolean, 'Se a tarefa só simula.')
  simular!: boolean;

  @field(() => Int, 'As inscrições calculadas.')
  empresas!: number;

  @field(() => DinheiroScalar, 'A soma do imposto.')
  total!: Centavos;

  @field(() => Int, 'Das calculadas, aquelas cuja primeira parcela já nasce vencida.')
  vencidos!: number;

  @field(() => Int, 'As que já tinham o ISS fixo do exercício, e ficaram como estavam.')
  jaLancados!: number;

  @field(() => Int, 'As que ficaram de fora. As ocorrências dizem por quê.')
  recusados!: number;

  @field(() => Boolean, 'Se algum cálculo usou valores de exemplo.')
  exemplo!: boolean;
}

@Resolver(() => Tarefa)
export class IssFixoResolver {
  @mutation(() => TarefaPayload, LANCAR, 'Lança, ou simula, o ISS fixo do município. Repetir só lança o que falta.')
  async lancarIssFixo(@Ctx() context: Context, @inputArg(() => LancarIssFixoInput) pedido: LancarIssFixoInput) {
    const { exercicio, primeiroVencimento, simular } = pedido;
    const lote = { exercicio, primeiroVencimento, simular: simular ?? false };
    const id = await context.act(lancarIssFixo.tipo, pedido, async (act) =>
      startTarefa(act, lancarIssFixo, await conferirLoteDeIssFixo(act, lote)),
    );
    return tarefaPayload(context, id);
  }

  @resolved(() => ResumoDoIssFixo, 'O resumo, se a tarefa lança ou simula o ISS fixo.', { nullable: true })
  issFixo(@Root() tarefa: Tarefa) {
    const resumo = stateOf(lancarIssFixo, tarefa);
    return resumo && { ...resumo, ...inputOf(lancarIssFixo, tarefa) };
  }

  @mutation(() => LancamentoPayload, LANCAR, 'Lança o ISS fixo de uma inscrição.')
  async lancarIssFixoDaEmpresa(
    @Ctx() context: Context,
    @inputArg(() => LancarIssFixoDaEmpresaInput) pedido: LancarIssFixoDaEmpresaInput,
  ) {
    const id = await context.act('lancarIssFixoDaEmpresa', pedido, (act) => lancarIssFixoDaEmpresa(act, pedido));
    return { lancamento: await context.load(lancamentoPorId, id) };
  }
}
