import { Args, ArgsType, Ctx, Int, Resolver, Root } from 'type-graphql';
import { entradaInvalida, Recusa, tentar, type Centavos, type Data } from '../../kernel/index.js';
import { ISS_FIXO, leiDoIssFixo } from '../../legislacao/index.js';
import {
  arg,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  inputOf,
  OLDEST_FIRST,
  optional,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  Tarefa,
  tarefasOf,
  when,
  type Context,
} from '../../platform/index.js';
import { beneficiosPorEmpresa, Empresa, enquadramentosPorEmpresa } from '../empresas/index.js';
import { imprimirCarnes } from '../guias/index.js';
import { Lancamento, lancamentoPorId, LANCAR } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { calcular, lancamentoEm, noIssFixoEm, periodoNoIssFixo } from './calcular.js';
import { lancarIssFixo } from './lancar-iss-fixo.job.js';

@output('O ISS fixo de um exercício.', LANCAR)
class ExercicioDoIssFixo {
  @field(() => Int, 'O ano.')
  exercicio!: number;

  @optional(() => String, 'Por que a lei do município não calcula este exercício.')
  impedimento!: string | null;

  @field(() => Int, 'Os lançamentos em vigor.')
  lancamentos!: number;

  @field(() => DinheiroScalar, 'A soma deles.')
  lancado!: Centavos;
}

@output('O ISS fixo de uma inscrição, pelo cadastro e pela lei de hoje.', INHERITED)
class PrevisaoDoIssFixo {
  @optional(() => String, 'A categoria na tabela do município.')
  categoria!: string | null;

  @field(() => Int, 'Quantos profissionais.')
  profissionais!: number;

  @optional(() => DinheiroScalar, 'O imposto; nulo se o cálculo é recusado.')
  imposto?: Centavos;

  @optional(() => DataScalar, 'O vencimento da primeira parcela, se há o que pagar.')
  primeiroVencimento?: Data;

  @optional(() => String, 'Por que o cálculo é recusado.')
  recusa?: string;
}

@output('Uma inscrição que esteve no regime fixo em um exercício.', INHERITED)
class InscricaoNoIssFixo {
  exercicio!: number;
  lancamentoId!: string | null;
}

type Linha = Empresa & InscricaoNoIssFixo;

const InscricaoConnection = connectionOf(InscricaoNoIssFixo);

@ArgsType()
class InscricoesArgs extends PageArgs {
  @optional(() => Boolean, 'Só as que têm lançamento em vigor, ou só as que não têm.')
  lancadas?: boolean | null;
}

@Resolver(() => ExercicioDoIssFixo)
export class ExercicioDoIssFixoResolver {
  @query(() => ExercicioDoIssFixo, LANCAR, 'Em que ponto está o ISS fixo de um exercício.')
  async exercicioDoIssFixo(
    @Ctx() context: Context,
    @arg('exercicio', () => Int, 'O ano.') exercicio: number,
  ): Promise<ExercicioDoIssFixo> {
    if (exercicio < 1900 || exercicio > 2199)
      throw entradaInvalida('exercicio', 'Use o ano com quatro dígitos, como 2027.');
    const tx = await context.tx();
    const regras = await regrasDe(tx);
    const lei = tentar(() => leiDoIssFixo(regras, exercicio));
    const somas = await tx.one<{ lancamentos: number; lancado: Centavos }>(sql`
      select count(*)::int as lancamentos, coalesce(sum(total), 0)::bigint as lancado from lancamento
      where exercicio = ${exercicio}::int and tributo = ${ISS_FIXO} and cancelamento_id is null`);
    return { exercicio, impedimento: lei instanceof Recusa ? lei.message : null, ...somas };
  }

  @resolved(
    () => [Tarefa],
    'As suas simulações, os seus lotes e as impressões de carnês, dos mais novos para os mais antigos.',
  )
  async tarefas(@Root() { exercicio }: ExercicioDoIssFixo, @Ctx() context: Context) {
    return (await tarefasOf(await context.tx(), [lancarIssFixo, imprimirCarnes])).filter((tarefa) => {
      const carnes = inputOf(imprimirCarnes, tarefa);
      return (carnes?.tributo === ISS_FIXO ? carnes : inputOf(lancarIssFixo, tarefa))?.exercicio === exercicio;
    });
  }

  @resolved(() => InscricaoConnection, 'As inscrições no regime fixo, das mais antigas para as mais novas.')
  inscricoes(
    @Root() { exercicio }: ExercicioDoIssFixo,
    @Ctx() context: Context,
    @Args(() => InscricoesArgs) args: InscricoesArgs,
  ) {
    return paginate<Linha>(context, args, {
      from: sql`empresa t`,
      select: sql`t.*, ${exercicio}::int as exercicio, ${lancamentoEm(exercicio)} as lancamento_id`,
      where: [
        noIssFixoEm(exercicio),
        when(args.lancadas, (sim) => sql`(${lancamentoEm(exercicio)} is not null) = ${sim}`),
      ],
      order: OLDEST_FIRST,
    });
  }
}

@Resolver(() => InscricaoNoIssFixo)
export class InscricaoNoIssFixoResolver {
  @resolved(() => Empresa, 'A inscrição.')
  empresa(@Root() linha: Linha) {
    return linha;
  }

  @resolved(() => Lancamento, 'O lançamento em vigor.', { nullable: true })
  lancamento(@Root() { lancamentoId }: Linha, @Ctx() context: Context) {
    return lancamentoId && context.load(lancamentoPorId, lancamentoId);
  }

  @resolved(() => PrevisaoDoIssFixo, 'O que daria um lançamento feito hoje.')
  async previsao(@Root() empresa: Linha, @Ctx() context: Context): Promise<PrevisaoDoIssFixo> {
    const { id, exercicio } = empresa;
    const [enquadramentos, beneficios] = await Promise.all([
      context.load(enquadramentosPorEmpresa, id),
      context.load(beneficiosPorEmpresa, id),
    ]);
    const regras = await regrasDe(await context.tx());
    const periodo = periodoNoIssFixo({ empresa, enquadramentos }, exercicio);
    const calculado = tentar(() => calcular(regras, { empresa, enquadramentos, beneficios }, { exercicio }));
    if (calculado instanceof Recusa) return { ...periodo, recusa: calculado.message };
    return { ...periodo, imposto: calculado.imposto, primeiroVencimento: calculado.parcelas[0]?.vencimento };
  }
}
