import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { descreverResultado } from '../../formats/debito-automatico/index.js';
import type { Data } from '../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
  input,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  under,
  when,
  type Context,
} from '../../platform/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { Guia, guiaPorId } from '../guias/index.js';
import { AdesaoAoDebito, adesaoPorId, VER_DEBITO_AUTOMATICO } from './adesao.js';
import { adesaoProcurada } from './adesoes.resolver.js';
import { PedidoDeDebito, PEDIDOS, SITUACAO_DO_PEDIDO, SituacaoDoPedidoEnum, type SituacaoDoPedido } from './pedido.js';

@input('Quais pedidos de débito.')
class FiltroDePedidosDeDebito {
  @optional(() => ID, 'Só os deste imóvel.')
  imovelId?: string | null;

  @optional(() => String, 'A inscrição do imóvel, ou o código do cliente.')
  busca?: string | null;

  @optional(() => SituacaoDoPedidoEnum, 'Só os que estão neste ponto.')
  situacao?: SituacaoDoPedido | null;

  @optional(() => DataScalar, 'O primeiro vencimento.')
  de?: Data | null;

  @optional(() => DataScalar, 'O último.')
  ate?: Data | null;
}

const PedidoConnection = connectionOf(PedidoDeDebito);
const order = { by: sql`g.vencimento`, type: 'date', descending: true } as const;

@Resolver(() => PedidoDeDebito)
export class PedidosDeDebitoResolver {
  @query(() => PedidoConnection, VER_DEBITO_AUTOMATICO, 'Os pedidos de débito, do último vencimento para o primeiro.')
  pedidosDeDebito(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDePedidosDeDebito, 'Quais.') filtro?: FiltroDePedidosDeDebito | null,
  ) {
    const where = [
      when(filtro?.imovelId, (id) => sql`t.adesao_id in (select id from adesao_ao_debito where imovel_id = ${id})`),
      when(
        filtro?.busca?.trim() || null,
        (busca) => sql`t.adesao_id in (select id from adesao_ao_debito a where ${adesaoProcurada(sql`a`, busca)})`,
      ),
      when(filtro?.situacao, (situacao) => sql`${SITUACAO_DO_PEDIDO} = ${situacao}`),
      when(filtro?.de, (dia) => sql`g.vencimento >= ${dia}`),
      when(filtro?.ate, (dia) => sql`g.vencimento <= ${dia}`),
    ];
    return paginate(context, page, { ...PEDIDOS, where, order });
  }

  @resolved(() => String, 'O que o banco respondeu ou, se ainda não respondeu, por que foi retirado.', {
    nullable: true,
  })
  motivo(@Root() { resultado, motivoDaCobranca, situacao }: PedidoDeDebito) {
    if (resultado === '00') return situacao === 'DEBITADO' ? null : motivoDaCobranca;
    return resultado ? descreverResultado(resultado) : motivoDaCobranca;
  }

  @resolved(() => Debito, 'A parcela.')
  debito(@Root() { debitoId }: PedidoDeDebito, @Ctx() context: Context) {
    return context.load(debitoPorId, debitoId);
  }

  @resolved(() => Guia, 'A guia que o débito paga.')
  guia(@Root() { guiaId }: PedidoDeDebito, @Ctx() context: Context) {
    return context.load(guiaPorId, guiaId);
  }

  @resolved(() => AdesaoAoDebito, 'A adesão sob a qual foi feito.')
  adesao(@Root() { adesaoId }: PedidoDeDebito, @Ctx() context: Context) {
    return context.load(adesaoPorId, adesaoId);
  }
}

@Resolver(() => AdesaoAoDebito)
export class PedidosDaAdesaoResolver {
  @resolved(() => PedidoConnection, 'Os seus pedidos de débito, do último vencimento para o primeiro.')
  pedidos(@Root() { id }: AdesaoAoDebito, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { ...PEDIDOS, order, scope: under('adesaoId', id) });
  }
}
