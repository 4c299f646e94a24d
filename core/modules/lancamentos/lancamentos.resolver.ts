import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { somar } from '../../kernel/index.js';
import {
  AlteracaoConnection,
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DinheiroScalar,
  historicoDe,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  sql,
  under,
  when,
  type Context,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import {
  Debito,
  debitosPorLancamento,
  lancamentosDoContribuinte,
  ResumoDaOrigem,
  resumoDaOrigemPorId,
} from '../debitos/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import { Lancamento, lancamentoPorId, VER_LANCAMENTOS } from './lancamento.js';
import { Beneficio, lerMemoria, MemoriaDeCalculo } from './memoria.js';
import { Notificacao, notificacoesPorLancamento } from './notificacoes.js';

@input('Que lançamentos listar.')
class FiltroDeLancamentos {
  @optional(() => String, 'O código do tributo.')
  tributo?: string;

  @optional(() => Int, 'O exercício.')
  exercicio?: number;

  @optional(() => String, 'O tipo da origem, como `imovel`.')
  origem?: string;

  @optional(() => Boolean, 'Só os em vigor, ou só os cancelados e revistos.')
  emVigor?: boolean;

  @optional(() => ID, 'Os feitos por este ato, como um lote.')
  atoId?: string;
}

@ArgsType()
class LancamentosArgs extends PageArgs {
  @optional(() => FiltroDeLancamentos, 'Quais listar.')
  filtro?: FiltroDeLancamentos | null;
}

const LancamentoConnection = connectionOf(Lancamento);

function listar(context: Context, args: LancamentosArgs, scope?: Scope) {
  const { filtro } = args;
  const where = [
    when(filtro?.tributo, (tributo) => sql`lower(t.tributo) = ${tributo.toLowerCase()}`),
    when(filtro?.exercicio, (exercicio) => sql`t.exercicio = ${exercicio}::int`),
    when(filtro?.origem, (tipo) => sql`t.origem_tipo = ${tipo}`),
    when(filtro?.emVigor, (emVigor) => sql`(t.cancelamento_id is null) = ${emVigor}`),
    when(filtro?.atoId, (id) => sql`t.ato_id = ${id}`),
  ];
  return paginate(context, args, { from: sql`lancamento t`, where, order: NEWEST_FIRST, scope });
}

@Resolver(() => Lancamento)
export class LancamentosResolver {
  @query(() => Lancamento, VER_LANCAMENTOS, 'Um lançamento, pelo id.', { nullable: true })
  lancamento(@Ctx() context: Context, @arg('id', () => ID, 'O lançamento.') id: string) {
    return context.load(lancamentoPorId, id);
  }

  @query(() => LancamentoConnection, VER_LANCAMENTOS, 'Os lançamentos, dos mais novos para os mais antigos.')
  lancamentos(@Ctx() context: Context, @Args(() => LancamentosArgs) args: LancamentosArgs) {
    return listar(context, args);
  }

  @resolved(() => Boolean, 'Falso se foi cancelado ou revisto.')
  emVigor(@Root() { cancelamentoId }: Lancamento) {
    return !cancelamentoId;
  }

  @resolved(() => DinheiroScalar, 'As taxas e contribuições cobradas com o imposto.')
  taxas(@Root() { total, imposto }: Lancamento) {
    return total - imposto;
  }

  @resolved(() => DinheiroScalar, 'O total com o desconto da cota única, se a lei a oferece.', { nullable: true })
  cotaUnica(@Root() { total, descontos }: Lancamento) {
    return descontos && total - somar(Object.values(descontos), BigInt);
  }

  @resolved(() => Beneficio, 'A isenção, imunidade ou redução aplicada.', { nullable: true })
  beneficio(@Root() { beneficio }: Lancamento) {
    return beneficio && { ...beneficio, renuncia: BigInt(beneficio.renuncia) };
  }

  @resolved(() => MemoriaDeCalculo, 'Como o valor foi calculado.')
  memoria(@Root() { memoria }: Lancamento, @Ctx() context: Context) {
    return lerMemoria(context, memoria);
  }

  @resolved(() => [Debito], 'As suas parcelas, em ordem. Vazio se nada é devido.')
  debitos(@Root() { id }: Lancamento, @Ctx() context: Context) {
    return context.load(debitosPorLancamento, id);
  }

  @resolved(() => ResumoDaOrigem, 'Aquilo sobre que se lançou.')
  origem(@Root() { origemId }: Lancamento, @Ctx() context: Context) {
    return context.load(resumoDaOrigemPorId, origemId);
  }

  @resolved(() => Imovel, 'O imóvel tributado, se é um.', { nullable: true })
  imovel(@Root() { origemId }: Lancamento, @Ctx() context: Context) {
    return context.load(imovelPorId, origemId);
  }

  @resolved(() => Notificacao, 'Como e quando foi notificado: o último registro.', { nullable: true })
  async notificacao(@Root() { id }: Lancamento, @Ctx() context: Context) {
    return (await context.load(notificacoesPorLancamento, id)).at(-1);
  }

  @resolved(() => Lancamento, 'O lançamento cancelado ou revisto cujo lugar este tomou.', { nullable: true })
  substitui(@Root() { substituiId }: Lancamento, @Ctx() context: Context) {
    return substituiId && context.load(lancamentoPorId, substituiId);
  }

  @resolved(() => Ato, 'Quem o fez, e quando.')
  ato(@Root() { atoId }: Lancamento, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Ato, 'Quem o cancelou ou reviu, quando e por quê.', { nullable: true })
  cancelamento(@Root() { cancelamentoId }: Lancamento, @Ctx() context: Context) {
    return cancelamentoId && context.load(atoPorId, cancelamentoId);
  }

  @resolved(() => AlteracaoConnection, 'O cancelamento e as trocas de responsáveis.')
  historico(@Root() { id }: Lancamento, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id);
  }
}

@Resolver(() => Debito)
export class LancamentoDoDebitoResolver {
  @resolved(() => Lancamento, 'O lançamento que o criou.')
  lancamento(@Root() { lancamentoId }: Debito, @Ctx() context: Context) {
    return context.load(lancamentoPorId, lancamentoId);
  }
}

@Resolver(() => Imovel)
export class LancamentosDoImovelResolver {
  @resolved(() => LancamentoConnection, 'Os seus lançamentos, dos mais novos para os mais antigos.')
  lancamentos(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => LancamentosArgs) args: LancamentosArgs) {
    return listar(context, args, under('origemId', id));
  }
}

@Resolver(() => Contribuinte)
export class LancamentosDoContribuinteResolver {
  @resolved(() => LancamentoConnection, 'Os lançamentos pelos quais responde, dos mais novos para os mais antigos.')
  lancamentos(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => LancamentosArgs) args: LancamentosArgs,
  ) {
    return listar(context, args, { parent: id, where: sql`t.id = any(${lancamentosDoContribuinte(PARENT)})` });
  }
}
