import { Args, Ctx, Int, Resolver, Root } from 'type-graphql';
import { fatoGeradorDoIptu } from '../../legislacao/index.js';
import {
  arg,
  connectionOf,
  enumOf,
  field,
  input,
  inputArg,
  mutation,
  optionalArg,
  PageArgs,
  paginate,
  resolved,
  sql,
  startTarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import {
  comparacaoDe,
  ComparacaoDoIptu,
  FaixaComparada,
  FaixaEnum,
  faixasComparadas,
  gruposComparados,
  ImovelComparado,
  paresDe,
  SomaComparada,
  totalComparado,
  type Faixa,
} from './comparacao.js';
import { ExercicioDoIptu } from './exercicio.resolver.js';
import { exportarComparacao } from './exportar-comparacao.job.js';

const SIMULADA = 'Compara a última simulação do exercício, em vez do que está lançado.';

const Agrupamento = enumOf('AgrupamentoDeImoveis', 'Como juntar os imóveis.', {
  zona: 'Pela zona fiscal.',
  bairro: 'Pelo bairro.',
});

@input('A comparação a exportar.')
class ExportarComparacaoDoIptuInput {
  @field(() => Int, 'O exercício.')
  exercicio!: number;

  @field(() => Boolean, SIMULADA)
  simulada!: boolean;
}

const ImovelComparadoConnection = connectionOf(ImovelComparado);

@Resolver(() => ExercicioDoIptu)
export class ComparacaoDoExercicioResolver {
  @resolved(() => ComparacaoDoIptu, 'O que muda em relação ao ano anterior.')
  async comparacao(
    @Root() { exercicio }: ExercicioDoIptu,
    @Ctx() context: Context,
    @arg('simulada', () => Boolean, SIMULADA) simulada: boolean,
  ) {
    return comparacaoDe(await context.tx(), exercicio, simulada);
  }

  @mutation(() => TarefaPayload, exportarComparacao.permissao, 'Gera um CSV da comparação, imóvel a imóvel.')
  async exportarComparacaoDoIptu(
    @Ctx() context: Context,
    @inputArg(() => ExportarComparacaoDoIptuInput) pedido: ExportarComparacaoDoIptuInput,
  ) {
    // It refuses what is not a year.
    fatoGeradorDoIptu(pedido.exercicio);
    const id = await context.act(exportarComparacao.tipo, pedido, async (act) =>
      startTarefa(act, exportarComparacao, await comparacaoDe(act, pedido.exercicio, pedido.simulada)),
    );
    return tarefaPayload(context, id);
  }
}

@Resolver(() => ComparacaoDoIptu)
export class ComparacaoResolver {
  @resolved(() => SomaComparada, 'O município inteiro.')
  async total(@Root() comparacao: ComparacaoDoIptu, @Ctx() context: Context) {
    return totalComparado(await context.tx(), comparacao);
  }

  @resolved(() => [SomaComparada], 'Cada zona, ou cada bairro.')
  async grupos(
    @Root() comparacao: ComparacaoDoIptu,
    @Ctx() context: Context,
    @arg('por', () => Agrupamento, 'Como juntar.') por: 'zona' | 'bairro',
  ) {
    return gruposComparados(await context.tx(), comparacao, por);
  }

  @resolved(() => [FaixaComparada], 'Quantos imóveis sobem ou caem, e quanto.')
  async faixas(@Root() comparacao: ComparacaoDoIptu, @Ctx() context: Context) {
    return faixasComparadas(await context.tx(), comparacao);
  }

  @resolved(() => ImovelComparadoConnection, 'Os imóveis, da maior diferença em reais para a menor.')
  imoveis(
    @Root() comparacao: ComparacaoDoIptu,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('faixa', () => FaixaEnum, 'Só os desta faixa. Se omitida, os que têm valor nos dois anos e mudam.')
    faixa?: Faixa | null,
  ) {
    return paginate(context, page, {
      from: paresDe(comparacao),
      where: [faixa ? sql`t.faixa = ${faixa}` : sql`t.anterior <> t.atual`],
      order: { by: sql`abs(t.diferenca)`, type: 'bigint', descending: true },
    });
  }
}

@Resolver(() => ImovelComparado)
export class ImovelComparadoResolver {
  @resolved(() => Imovel, 'O imóvel.')
  imovel(@Root() { id }: ImovelComparado, @Ctx() context: Context) {
    return context.load(imovelPorId, id);
  }
}
