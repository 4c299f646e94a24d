import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { lerCodigoDePagamento } from '../../formats/boleto/index.js';
import { Recusa, tentar, type Centavos, type Data } from '../../kernel/index.js';
import {
  AlteracaoConnection,
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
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
  type Order,
  type Scope,
  type Sql,
} from '../../platform/index.js';
import { Contribuinte, idsDoContribuinte } from '../contribuintes/index.js';
import { Debito, listarMovimentos, Movimento, MovimentoConnection } from '../debitos/index.js';
import { Cobranca, cobrancaPorId, Convenio, convenioPorId, Guia, guiaPorId, guiasDosDebitos } from '../guias/index.js';
import { Imovel } from '../imoveis/index.js';
import { DESFECHO, DesfechoEnum, type Desfecho } from './desfecho.js';
import {
  destinoDe,
  DUVIDOSO,
  movimentosPorPagamento,
  NAO_IDENTIFICADOS,
  OrigemEnum,
  Pagamento,
  pagamentoPorId,
  VER_PAGAMENTOS,
} from './pagamento.js';
import { Retorno, retornoPorId } from './retorno.js';

const ORDENS = {
  RECENTES: NEWEST_FIRST,
  PAGO_EM: { by: sql`t.pago_em`, type: 'date' },
  PAGOS_POR_ULTIMO: { by: sql`t.pago_em`, type: 'date', descending: true },
  MAIOR_VALOR: { by: sql`t.valor`, type: 'bigint', descending: true },
  LINHA: { by: sql`t.linha`, type: 'bigint' },
} satisfies Record<string, Order>;
const Ordem = enumOf('OrdemDePagamentos', 'Como ordenar.', {
  RECENTES: 'Os informados por último primeiro.',
  PAGO_EM: 'Pelo dia do pagamento.',
  PAGOS_POR_ULTIMO: 'Pelo dia do pagamento, do último para o primeiro.',
  MAIOR_VALOR: 'Do maior valor para o menor.',
  LINHA: 'Pela linha do arquivo do banco.',
});

@input('Que pagamentos listar.')
class FiltroDePagamentos {
  @optional(() => DataScalar, 'Os pagos a partir deste dia.')
  de?: Data;

  @optional(() => DataScalar, 'Os pagos até este dia, inclusive.')
  ate?: Data;

  @optional(() => Boolean, 'Só os que deixaram crédito, ou só os que não deixaram.')
  comCredito?: boolean;

  @optional(() => Boolean, 'Só os não identificados, ou só os identificados.')
  naoIdentificado?: boolean;

  @optional(() => Boolean, 'Só os que podem repetir outro e esperam decisão, ou só os demais.')
  duvidoso?: boolean;

  @optional(() => Boolean, 'Só aqueles cuja dúvida um servidor decidiu, ou só os demais.')
  decidido?: boolean;

  @optional(() => OrigemEnum, 'Só os que vieram desta origem.')
  origem?: Pagamento['origem'];

  @optional(() => Boolean, 'Só os estornados, ou só os que valem.')
  estornado?: boolean;

  @optional(() => DesfechoEnum, 'Só os que tiveram este desfecho. Em uma lista longa, limite também os dias.')
  desfecho?: Desfecho;

  @optional(() => DinheiroScalar, 'Só os deste valor.')
  valor?: Centavos;

  @optional(() => String, 'O número da guia, o código de barras ou a linha digitável que foi paga.')
  guia?: string;
}

@ArgsType()
export class PagamentosArgs extends PageArgs {
  @optional(() => FiltroDePagamentos, 'Quais listar.')
  filtro?: FiltroDePagamentos | null;

  @optional(() => Ordem, 'Os mais recentes primeiro, se omitida.')
  ordem?: keyof typeof ORDENS | null;
}

export const PagamentoConnection = connectionOf(Pagamento);

const COM_CREDITO = sql`select pagamento_id from movimento where titular_id is not null and uso_id is null group by 1 having sum(valor) <> 0`;

function daGuia(texto: string): Sql {
  const digitos = texto.replace(/[\s.-]/g, '');
  if (/^\d{1,18}$/.test(digitos)) return sql`t.guia_id = (select id from guia where numero = ${digitos})`;
  const codigo = tentar(() => lerCodigoDePagamento(texto));
  if (codigo instanceof Recusa) return sql`false`;
  if ('segmento' in codigo) return sql`t.referencia = ${codigo.codigoBarras}`;
  return sql`t.guia_id = any(array(select guia_id from cobranca where codigo_barras = ${codigo.codigoBarras}))`;
}

/** A second report of the same money shows only where `comPareados` asks for it, as among the lines of its file. */
export function listarPagamentos(context: Context, args: PagamentosArgs, scope?: Scope, comPareados = false) {
  const { filtro, ordem } = args;
  const where = [
    comPareados || filtro?.decidido ? undefined : sql`t.par is distinct from 'confirmado'`,
    when(filtro?.de, (dia) => sql`t.pago_em >= ${dia}`),
    when(filtro?.ate, (dia) => sql`t.pago_em <= ${dia}`),
    when(filtro?.comCredito, (sim) => sql`(t.id in (${COM_CREDITO})) = ${sim}`),
    when(filtro?.naoIdentificado, (sim) =>
      sim ? sql`t.id = any(${NAO_IDENTIFICADOS})` : sql`t.id <> all(${NAO_IDENTIFICADOS})`,
    ),
    when(filtro?.duvidoso, (sim) => (sim ? DUVIDOSO : sql`${DUVIDOSO} is not true`)),
    when(filtro?.decidido, (sim) => sql`(t.decidido_com_id is not null) = ${sim}`),
    when(filtro?.origem, (origem) => sql`t.origem = ${origem}`),
    when(filtro?.estornado, (sim) => sql`(t.estorno_id is not null) = ${sim}`),
    when(filtro?.valor, (valor) => sql`t.valor = ${valor}`),
    when(filtro?.guia, daGuia),
    when(filtro?.desfecho, (desfecho) => sql`${DESFECHO} = ${desfecho}`),
  ];
  return paginate(context, args, { from: sql`pagamento t`, where, order: ORDENS[ordem ?? 'RECENTES'], scope });
}

const destino = async (context: Context, { id }: Pagamento) =>
  destinoDe(await context.load(movimentosPorPagamento, id));

@Resolver(() => Pagamento)
export class PagamentosResolver {
  @query(() => Pagamento, VER_PAGAMENTOS, 'Um pagamento, pelo id.', { nullable: true })
  pagamento(@Ctx() context: Context, @arg('id', () => ID, 'O pagamento.') id: string) {
    return context.load(pagamentoPorId, id);
  }

  @query(() => PagamentoConnection, VER_PAGAMENTOS, 'Os pagamentos que os bancos informaram.')
  pagamentos(@Ctx() context: Context, @Args(() => PagamentosArgs) args: PagamentosArgs) {
    return listarPagamentos(context, args);
  }

  @resolved(() => DinheiroScalar, 'O que dele está aplicado em débitos, ou entrou direto como receita.')
  async aplicado(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return (await destino(context, pagamento)).aplicado;
  }

  @resolved(() => DinheiroScalar, 'O que dele virou crédito, tenha ou não sido usado depois.')
  async credito(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return (await destino(context, pagamento)).credito;
  }

  @resolved(() => DinheiroScalar, 'O que dele não foi identificado, tenha ou não sido restituído depois.')
  async naoIdentificado(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return (await destino(context, pagamento)).naoIdentificado;
  }

  @resolved(() => Guia, 'A guia a que está aplicado. Nula se não foi identificado.', { nullable: true })
  guia(@Root() { guiaId }: Pagamento, @Ctx() context: Context) {
    return guiaId && context.load(guiaPorId, guiaId);
  }

  @resolved(() => Cobranca, 'A cobrança que foi paga no banco.', { nullable: true })
  cobranca(@Root() { cobrancaId }: Pagamento, @Ctx() context: Context) {
    return cobrancaId && context.load(cobrancaPorId, cobrancaId);
  }

  @resolved(() => Convenio, 'O convênio por cuja conta entrou. Nulo se foi pago ao próprio município.', {
    nullable: true,
  })
  convenio(@Root() { convenioId }: Pagamento, @Ctx() context: Context) {
    return convenioId && context.load(convenioPorId, convenioId);
  }

  @resolved(() => Retorno, 'O arquivo que o informou.', { nullable: true })
  retorno(@Root() { retornoId }: Pagamento, @Ctx() context: Context) {
    return retornoId && context.load(retornoPorId, retornoId);
  }

  @resolved(() => Pagamento, 'O pagamento que ele repete, ou pode repetir.', { nullable: true })
  pareadoCom(@Root() { parId }: Pagamento, @Ctx() context: Context) {
    return parId && context.load(pagamentoPorId, parId);
  }

  @resolved(() => Boolean, 'Se foi estornado. De um pagamento estornado nada fica no razão.')
  estornado(@Root() { estornoId }: Pagamento) {
    return estornoId !== null;
  }

  @resolved(() => Ato, 'Quem o estornou, quando e por quê.', {
    nullable: true,
  })
  estorno(@Root() { estornoId }: Pagamento, @Ctx() context: Context) {
    return estornoId && context.load(atoPorId, estornoId);
  }

  @resolved(() => MovimentoConnection, 'O que ele fez no razão, em ordem.')
  movimentos(@Root() { id }: Pagamento, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listarMovimentos(context, page, under('pagamentoId', id));
  }

  @resolved(() => AlteracaoConnection, 'As trocas de destino, as decisões de dúvida e os estornos.')
  historico(@Root() { id }: Pagamento, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id);
  }
}

const dasGuias = (parent: string, guiaIds: Sql): Scope => ({ parent, where: sql`t.guia_id = any(${guiaIds})` });

@Resolver(() => Movimento)
export class PagamentoDoMovimentoResolver {
  @resolved(() => Pagamento, 'O pagamento que o causou.', { nullable: true })
  pagamento(@Root() { pagamentoId }: Movimento, @Ctx() context: Context) {
    return pagamentoId && context.load(pagamentoPorId, pagamentoId);
  }
}

@Resolver(() => Guia)
export class PagamentosDaGuiaResolver {
  @resolved(() => PagamentoConnection, 'Os pagamentos aplicados a ela.')
  pagamentos(@Root() { id }: Guia, @Ctx() context: Context, @Args(() => PagamentosArgs) args: PagamentosArgs) {
    return listarPagamentos(context, args, under('guiaId', id));
  }
}

@Resolver(() => Debito)
export class PagamentosDoDebitoResolver {
  @resolved(() => PagamentoConnection, 'Os pagamentos das guias que o cobrem.')
  pagamentos(@Root() { id }: Debito, @Ctx() context: Context, @Args(() => PagamentosArgs) args: PagamentosArgs) {
    return listarPagamentos(context, args, dasGuias(id, guiasDosDebitos(sql`d.id = ${PARENT}`)));
  }
}

@Resolver(() => Imovel)
export class PagamentosDoImovelResolver {
  @resolved(() => PagamentoConnection, 'Os pagamentos das guias dos seus débitos.')
  pagamentos(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => PagamentosArgs) args: PagamentosArgs) {
    return listarPagamentos(context, args, dasGuias(id, guiasDosDebitos(sql`d.origem_id = ${PARENT}`)));
  }
}

@Resolver(() => Contribuinte)
export class PagamentosDoContribuinteResolver {
  @resolved(() => PagamentoConnection, 'Os pagamentos das guias emitidas em seu nome.')
  pagamentos(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PagamentosArgs) args: PagamentosArgs) {
    const suas = sql`array(select id from guia where contribuinte_id in ${idsDoContribuinte(PARENT)})`;
    return listarPagamentos(context, args, dasGuias(id, suas));
  }
}
