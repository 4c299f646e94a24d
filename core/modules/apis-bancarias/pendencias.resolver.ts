// What the banks said that a person must look at.
import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { garantido } from '../../kernel/index.js';
import {
  connectionOf,
  field,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  OLDEST_FIRST,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  rowBy,
  sql,
  type Context,
} from '../../platform/index.js';
import { CORRIGIR_PAGAMENTOS, Pagamento, pagamentoPorId, VER_PAGAMENTOS } from '../arrecadacao/index.js';
import { Cobranca, cobrancaPorId, Guia, guiaPorId } from '../guias/index.js';
import { VER_APIS } from './api-bancaria.js';
import { PagamentoDesfeito, POR_RESOLVER, resolverDesfeito } from './pagamento-desfeito.js';

@output('Algo que a API de um banco se recusou a fazer com uma cobrança.', VER_APIS)
class RecusaDaApi {
  @field(() => ID, 'O identificador, que é o da cobrança.')
  id!: string;

  @field(() => String, 'O que o banco disse.')
  recusa!: string;
}

@input('Um pagamento desfeito que não pede estorno.')
class ResolverPagamentoDesfeitoInput {
  @field(() => ID, 'O aviso.')
  id!: string;

  @field(() => String, 'O que foi feito, ou por que nada há a fazer.')
  motivo!: string;
}

const RecusaConnection = connectionOf(RecusaDaApi);
const DesfeitoConnection = connectionOf(PagamentoDesfeito);
const DesfeitoPayload = payloadOf('ResolverPagamentoDesfeito', 'desfeito', () => PagamentoDesfeito);
const desfeitoPorId = rowBy<PagamentoDesfeito>('pagamento_desfeito');

@Resolver(() => RecusaDaApi)
export class RecusasDasApisResolver {
  @query(
    () => RecusaConnection,
    VER_APIS,
    'O que as APIs dos bancos recusaram, das últimas cobranças para as primeiras.',
  )
  recusasDasApis(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, {
      from: sql`cobranca_no_banco t`,
      where: [sql`t.recusa is not null`],
      order: NEWEST_FIRST,
    });
  }

  @resolved(() => Cobranca, 'A cobrança.')
  cobranca(@Root() { id }: RecusaDaApi, @Ctx() context: Context) {
    return context.load(cobrancaPorId, id);
  }

  @resolved(() => Guia, 'A sua guia.')
  async guia(@Root() { id }: RecusaDaApi, @Ctx() context: Context) {
    return context.load(guiaPorId, garantido(await context.load(cobrancaPorId, id)).guiaId);
  }
}

@Resolver(() => PagamentoDesfeito)
export class PagamentosDesfeitosResolver {
  @query(
    () => DesfeitoConnection,
    VER_PAGAMENTOS,
    'Os pagamentos que o banco desfez, e que ninguém estornou nem explicou.',
  )
  pagamentosDesfeitos(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { from: sql`pagamento_desfeito t`, where: [POR_RESOLVER], order: OLDEST_FIRST });
  }

  @resolved(() => Pagamento, 'O pagamento, como está no razão.')
  pagamento(@Root() { pagamentoId }: PagamentoDesfeito, @Ctx() context: Context) {
    return context.load(pagamentoPorId, pagamentoId);
  }

  @mutation(() => DesfeitoPayload, CORRIGIR_PAGAMENTOS, 'Tira da lista um pagamento desfeito, sem mudar o razão.')
  async resolverPagamentoDesfeito(
    @Ctx() context: Context,
    @inputArg(() => ResolverPagamentoDesfeitoInput) pedido: ResolverPagamentoDesfeitoInput,
  ) {
    await context.act('resolverPagamentoDesfeito', pedido, (act) => resolverDesfeito(act, pedido));
    return { desfeito: await context.load(desfeitoPorId, pedido.id) };
  }
}
