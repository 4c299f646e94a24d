import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import {
  arg,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  input,
  NEWEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  sql,
  under,
  when,
  type Context,
  type Order,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import { regrasDe } from '../parametros/index.js';
import { emAtraso } from './atualizar.js';
import { concessoesPorDebito, VENCIMENTO_VIGENTE } from './concessao.js';
import {
  Debito,
  DebitoConnection,
  debitoPorId,
  descreverDebito,
  SituacaoEnum,
  VER_DEBITOS,
  type DebitoGuardado,
} from './debito.js';
import { faseDoDebito, FaseEnum, fasePorDebito } from './fases.js';
import { juntarFatos, mudancasPorDebito } from './fatos.js';
import { totalDe } from './linhas.js';
import { ResumoDaOrigem, resumoDaOrigemPorId } from './origens.js';
import { lancamentosDoContribuinte, responsaveisPorLancamento, Responsavel } from './responsaveis.js';
import { baixasPorDebito, saldoEm, saldoPorDebito, temSaldo, ultimaBaixaPorDebito } from './saldos.js';

const ORDENS = { VENCIMENTO: { by: VENCIMENTO_VIGENTE, type: 'date' }, RECENTES: NEWEST_FIRST } satisfies Record<
  string,
  Order
>;
const Ordem = enumOf('OrdemDeDebitos', 'Como ordenar.', {
  VENCIMENTO: 'Pelo vencimento.',
  RECENTES: 'Os lançados por último primeiro.',
});

const ENCERRADO_POR: Partial<Record<string, string>> = {
  cancelamento: 'CANCELADO',
  extincao: 'CANCELADO',
  remissao: 'REMITIDO',
};

@output('O dia em que um débito passou a uma fase, ou voltou a ela.', INHERITED)
class MudancaDeFase {
  @field(() => FaseEnum, 'A fase.')
  fase!: Fase;

  @field(() => DataScalar, 'O dia. Os encargos da fase contam do seguinte.')
  desde!: Data;
}

@input('Que débitos listar.')
class FiltroDeDebitos {
  @optional(() => Boolean, 'Só os que têm saldo, ou só os que não têm.')
  emAberto?: boolean;

  @optional(() => String, 'O código do tributo.')
  tributo?: string;

  @optional(() => Int, 'O exercício.')
  exercicio?: number;

  @optional(() => DataScalar, 'Os que vencem até este dia, inclusive.')
  venceAte?: Data;

  @optional(() => FaseEnum, 'Os que estão hoje nesta fase da cobrança.')
  fase?: Fase;
}

@ArgsType()
class DebitosArgs extends PageArgs {
  @optional(() => FiltroDeDebitos, 'Quais listar.')
  filtro?: FiltroDeDebitos | null;

  @optional(() => Ordem, 'Pelo vencimento, se omitida.')
  ordem?: keyof typeof ORDENS | null;
}

async function listar(context: Context, args: DebitosArgs, scope?: Scope) {
  const { filtro, ordem } = args;
  const where = [
    when(filtro?.tributo, (tributo) => sql`lower(t.tributo) = ${tributo.toLowerCase()}`),
    when(filtro?.exercicio, (exercicio) => sql`t.exercicio = ${exercicio}::int`),
    when(filtro?.venceAte, (dia) => sql`${VENCIMENTO_VIGENTE} <= ${dia}`),
    when(filtro?.fase, (fase) => sql`${faseDoDebito(sql`t.id`)} = ${fase}`),
    when(filtro?.emAberto, (aberto) => sql`(${temSaldo(sql`t.id`)}) = ${aberto}`),
  ];
  const order = ORDENS[ordem ?? 'VENCIMENTO'];
  const pagina = await paginate<DebitoGuardado>(context, args, { from: sql`debito t`, where, order, scope });
  const edges = await Promise.all(
    pagina.edges.map(async ({ node, cursor }) => {
      const fatos = [context.load(concessoesPorDebito, node.id), context.load(mudancasPorDebito, node.id)] as const;
      return { node: juntarFatos(node, ...(await Promise.all(fatos))), cursor };
    }),
  );
  return { ...pagina, edges, nodes: edges.map(({ node }) => node) };
}

@Resolver(() => Debito)
export class DebitosResolver {
  @query(() => Debito, VER_DEBITOS, 'Um débito, pelo id.', { nullable: true })
  debito(@Ctx() context: Context, @arg('id', () => ID, 'O débito.') id: string) {
    return context.load(debitoPorId, id);
  }

  @query(() => DebitoConnection, VER_DEBITOS, 'Os débitos do município.')
  debitos(@Ctx() context: Context, @Args(() => DebitosArgs) args: DebitosArgs) {
    return listar(context, args);
  }

  @resolved(() => String, 'Como as pessoas o chamam: `IPTU 2027, parcela 3 de 8`.')
  async descricao(@Root() debito: Debito, @Ctx() context: Context) {
    return descreverDebito(await regrasDe(await context.tx()), debito);
  }

  @resolved(() => DinheiroScalar, 'O principal que falta pagar, sem acréscimos.')
  async saldo(
    @Root() { id }: Debito,
    @Ctx() context: Context,
    @optionalArg('em', () => DataScalar, 'Como o razão o tinha ao fim deste dia.') em?: Data | null,
  ) {
    return totalDe(await saldoEm(context, id, em));
  }

  @resolved(() => DinheiroScalar, 'O dinheiro que lhe foi aplicado, com os acréscimos.')
  async pago(@Root() { id }: Debito, @Ctx() context: Context) {
    return (await context.load(baixasPorDebito, id)).pago;
  }

  @resolved(() => SituacaoEnum, 'A situação de hoje. A fase e os bloqueios são fatos à parte.')
  async situacao(@Root() { id, vencimento }: Debito, @Ctx() context: Context) {
    const [saldo, ultima] = await Promise.all([
      context.load(saldoPorDebito, id),
      context.load(ultimaBaixaPorDebito, id),
    ]);
    if (saldo.length === 0) return ENCERRADO_POR[ultima ?? 'pagamento'] ?? 'QUITADO';
    const tx = await context.tx();
    return emAtraso(await regrasDe(tx), vencimento, tx.hoje) ? 'VENCIDO' : 'A_VENCER';
  }

  @resolved(() => FaseEnum, 'Até onde a sua cobrança chegou.')
  fase(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(fasePorDebito, id);
  }

  @resolved(() => [MudancaDeFase], 'As suas mudanças de fase, da mais antiga à mais nova.')
  mudancasDeFase(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(mudancasPorDebito, id);
  }

  @resolved(() => ResumoDaOrigem, 'O que lhe deu origem.')
  origem(@Root() { origemId }: Debito, @Ctx() context: Context) {
    return context.load(resumoDaOrigemPorId, origemId);
  }

  @resolved(() => Imovel, 'O imóvel que lhe deu origem, se foi um.', { nullable: true })
  imovel(@Root() { origemId }: Debito, @Ctx() context: Context) {
    return context.load(imovelPorId, origemId);
  }

  @resolved(() => [Responsavel], 'Quem responde ou respondeu por ele. Vazio se o dono é desconhecido.')
  responsaveis(@Root() { lancamentoId }: Debito, @Ctx() context: Context) {
    return context.load(responsaveisPorLancamento, lancamentoId);
  }
}

@Resolver(() => Responsavel)
export class ResponsavelResolver {
  @resolved(() => Contribuinte, 'A pessoa.')
  contribuinte(@Root() { contribuinteId }: Responsavel, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}

@Resolver(() => Contribuinte)
export class DebitosDoContribuinteResolver {
  @resolved(() => DebitoConnection, 'Os débitos pelos quais responde.')
  debitos(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => DebitosArgs) args: DebitosArgs) {
    return listar(context, args, {
      parent: id,
      where: sql`t.lancamento_id = any(${lancamentosDoContribuinte(PARENT)})`,
    });
  }
}

@Resolver(() => Imovel)
export class DebitosDoImovelResolver {
  @resolved(() => DebitoConnection, 'Os débitos que tiveram origem nele, de todos os donos.')
  debitos(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => DebitosArgs) args: DebitosArgs) {
    return listar(context, args, under('origemId', id));
  }
}
