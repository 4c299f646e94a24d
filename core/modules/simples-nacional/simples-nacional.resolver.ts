import { Args, Ctx, Int, Resolver, Root } from 'type-graphql';
import { entradaInvalida, semMascara, type Centavos, type Mes } from '../../kernel/index.js';
import {
  allOf,
  connectionOf,
  DinheiroScalar,
  field,
  INHERITED,
  input,
  MesScalar,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  rowBy,
  sql,
  when,
  type Context,
  type Sql,
} from '../../platform/index.js';
import { Retorno, retornoPorId } from '../arrecadacao/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { DasPago, VER_SIMPLES } from './das-pago.js';

@input('Quais pagamentos do Simples Nacional.')
class FiltroDoSimples {
  @optional(() => String, 'O CNPJ, ou o seu começo: os oito primeiros caracteres trazem a matriz e as filiais.')
  cnpj?: string | null;

  @optional(() => MesScalar, 'A primeira competência.')
  de?: Mes | null;

  @optional(() => MesScalar, 'A última.')
  ate?: Mes | null;
}

@output('O que o Simples Nacional rendeu em uma competência.', INHERITED)
class CompetenciaDoSimples {
  @field(() => MesScalar, 'O período de apuração.')
  competencia!: Mes;

  @field(() => Int, 'Quantos DAS foram pagos.')
  pagamentos!: number;

  @field(() => Int, 'Por quantos CNPJs.')
  empresas!: number;

  @field(() => DinheiroScalar, 'O imposto.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A multa.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'Os juros.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'A soma dos três.')
  total!: Centavos;
}

function comecoDoCnpj(texto: string): Sql {
  const comeco = semMascara(texto);
  if (!/^[0-9A-Z]{0,14}$/.test(comeco)) throw entradaInvalida('cnpj', 'Informe o CNPJ, ou o seu começo.');
  return sql`t.cnpj between ${comeco} and ${comeco.padEnd(14, 'Z')}`;
}

/** A payment that was reversed is left out. */
function condicaoDe(filtro: FiltroDoSimples | null | undefined): Sql {
  return allOf([
    sql`exists (select from pagamento p where p.retorno_id = t.retorno_id and p.nsr = t.nsr and p.estorno_id is null)`,
    when(filtro?.cnpj, comecoDoCnpj),
    when(filtro?.de, (mes) => sql`t.competencia >= ${mes}`),
    when(filtro?.ate, (mes) => sql`t.competencia <= ${mes}`),
  ]);
}

const filtroArg = () => optionalArg('filtro', () => FiltroDoSimples, 'Quais.');
const DasPagoConnection = connectionOf(DasPago);
const contribuintePorCnpj = rowBy<Contribuinte>('contribuinte', 'cpfCnpj');

@Resolver(() => DasPago)
export class SimplesNacionalResolver {
  @query(
    () => DasPagoConnection,
    VER_SIMPLES,
    'Os DAS pagos, da última competência para a primeira, sem os estornados.',
  )
  pagamentosDoSimples(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @filtroArg() filtro?: FiltroDoSimples | null,
  ) {
    const order = { by: sql`t.competencia`, type: 'text', descending: true } as const;
    return paginate(context, page, { from: sql`das_pago t`, where: [condicaoDe(filtro)], order });
  }

  @query(() => [CompetenciaDoSimples], VER_SIMPLES, 'Os mesmos, somados por competência.')
  async totaisDoSimples(@Ctx() context: Context, @filtroArg() filtro?: FiltroDoSimples | null) {
    return (await context.tx()).query(sql`
      select competencia, count(*)::int as pagamentos, count(distinct cnpj)::int as empresas,
        sum(principal)::bigint as principal, sum(multa)::bigint as multa, sum(juros)::bigint as juros,
        sum(principal + multa + juros)::bigint as total
      from das_pago t where ${condicaoDe(filtro)} group by 1 order by 1 desc`);
  }

  @resolved(() => DinheiroScalar, 'O que o município recebeu: principal, multa e juros.')
  total(@Root() { principal, multa, juros }: DasPago) {
    return principal + multa + juros;
  }

  @resolved(() => Contribuinte, 'Quem tem esse CNPJ no cadastro, se alguém tem.', { nullable: true })
  contribuinte(@Root() { cnpj }: DasPago, @Ctx() context: Context) {
    return context.load(contribuintePorCnpj, cnpj);
  }

  @resolved(() => Retorno, 'O DAF607 que o trouxe.')
  retorno(@Root() { retornoId }: DasPago, @Ctx() context: Context) {
    return context.load(retornoPorId, retornoId);
  }
}
