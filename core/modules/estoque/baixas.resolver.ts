import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  allOf,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  input,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  when,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId, idsDoContribuinte } from '../contribuintes/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { NaturezaEnum, type Natureza } from '../divida-ativa/index.js';
import { BaixaDaDivida, TipoDeBaixaEnum } from './baixa.js';
import { ValorDoEstoque } from './demonstrativo.types.js';
import { VER_ESTOQUE, type TipoDeBaixa } from './itens.js';

@input('Que baixas da dívida ativa considerar.')
class FiltroDeBaixasDaDivida {
  @optional(() => DataScalar, 'Deste dia contábil em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'Até este dia contábil.')
  ate?: Data | null;

  @optional(() => TipoDeBaixaEnum, 'A causa.')
  tipo?: TipoDeBaixa | null;

  @optional(() => NaturezaEnum, 'A natureza da dívida.')
  natureza?: Natureza | null;

  @optional(() => String, 'O código do tributo.')
  tributo?: string | null;

  @optional(() => Int, 'O exercício do débito.')
  exercicio?: number | null;

  @optional(() => ID, 'O devedor inscrito.')
  contribuinteId?: string | null;
}

@ArgsType()
class BaixasArgs extends PageArgs {
  @optional(() => FiltroDeBaixasDaDivida, 'Quais listar.')
  filtro?: FiltroDeBaixasDaDivida | null;
}

const BaixaConnection = connectionOf(BaixaDaDivida);

const condicaoDe = (filtro?: FiltroDeBaixasDaDivida | null) =>
  allOf([
    when(filtro?.de, (dia) => sql`t.dia >= ${dia}`),
    when(filtro?.ate, (dia) => sql`t.dia <= ${dia}`),
    when(filtro?.tipo, (tipo) => sql`t.tipo = ${tipo}`),
    when(filtro?.natureza, (natureza) => sql`t.natureza = ${natureza}`),
    when(filtro?.tributo, (tributo) => sql`t.tributo = ${tributo.toLowerCase()}`),
    when(filtro?.exercicio, (exercicio) => sql`t.exercicio = ${exercicio}::int`),
    when(filtro?.contribuinteId, (id) => sql`t.contribuinte_id = any(array${idsDoContribuinte(id)})`),
  ]);

@Resolver(() => BaixaDaDivida)
export class BaixasDaDividaResolver {
  @query(() => BaixaConnection, VER_ESTOQUE, 'As baixas que o demonstrativo soma, da mais nova à mais antiga.')
  baixasDaDivida(@Ctx() context: Context, @Args(() => BaixasArgs) args: BaixasArgs) {
    return paginate(context, args, {
      from: sql`baixa_da_divida t`,
      where: [condicaoDe(args.filtro)],
      order: { by: sql`t.dia`, type: 'date', descending: true },
    });
  }

  @query(() => ValorDoEstoque, VER_ESTOQUE, 'A soma de `baixasDaDivida`. Nula se nenhuma atende ao filtro.', {
    nullable: true,
  })
  async totalDasBaixasDaDivida(
    @Ctx() context: Context,
    @optionalArg('filtro', () => FiltroDeBaixasDaDivida, 'Quais somar.') filtro?: FiltroDeBaixasDaDivida | null,
  ) {
    return (await context.tx()).first(sql`
      select sum(principal)::bigint as principal, sum(acrescimos)::bigint as acrescimos,
        sum(principal + acrescimos)::bigint as total
      from baixa_da_divida t where ${condicaoDe(filtro)} having count(*) > 0`);
  }

  @resolved(() => DinheiroScalar, 'O principal e os acréscimos.')
  total(@Root() { principal, acrescimos }: BaixaDaDivida) {
    return principal + acrescimos;
  }

  @resolved(() => Debito, 'O débito.')
  debito(@Root() { debitoId }: BaixaDaDivida, @Ctx() context: Context) {
    return context.load(debitoPorId, debitoId);
  }

  @resolved(() => Contribuinte, 'O devedor inscrito.')
  contribuinte(@Root() { contribuinteId }: BaixaDaDivida, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}
