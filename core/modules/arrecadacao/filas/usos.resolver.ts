import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { somar } from '../../../kernel/index.js';
import {
  connectionOf,
  DinheiroScalar,
  NEWEST_FIRST,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  rowBy,
  rowsBy,
  sql,
  under,
  type Context,
} from '../../../platform/index.js';
import { Ajuste, ajustePorId } from '../../ajustes/index.js';
import { Contribuinte, contribuintePorId, idsDoContribuinte } from '../../contribuintes/index.js';
import { listarMovimentos, Movimento, MovimentoConnection, temSaldo } from '../../debitos/index.js';
import { Imovel, imovelPorId } from '../../imoveis/index.js';
import { Pagamento, pagamentoPorId, VER_PAGAMENTOS } from '../pagamento.js';
import { UsoDeCredito } from '../uso.js';

const UsoConnection = connectionOf(UsoDeCredito);
const usoPorId = rowBy<UsoDeCredito>('uso_de_credito');
const movimentosPorUso = rowsBy<Movimento>('movimento', 'usoId');

/**
 * The condition that the use `t` leaves something to collect: an offset has shrunk and its debts are open again, or a
 * refund is of money that was then reversed, and no other credit of its holder makes up for it. It ends by itself.
 */
export const SEM_LASTRO = sql`(not t.desfeito and case t.tipo
  when 'compensacao' then t.valor > (select coalesce(sum(valor), 0) from movimento where uso_id = t.id and debito_id is null)
    and exists (select from movimento m where m.uso_id = t.id and ${temSaldo(sql`m.debito_id`)})
  else (select sum(valor) from movimento where debito_id is null
      and pagamento_id = (select pagamento_id from movimento where uso_id = t.id order by id desc limit 1)) > 0
    and (t.titular_id is null or (select sum(valor) from movimento where titular_id = any(
      array(select b.id from contribuinte a join contribuinte b using (principal_id) where a.id = t.titular_id) || t.titular_id)) > 0)
  end)`;

@Resolver(() => UsoDeCredito)
export class UsosResolver {
  @query(
    () => UsoConnection,
    VER_PAGAMENTOS,
    'As compensações e restituições cujo crédito deixou de existir, enquanto houver o que cobrar.',
  )
  usosSemLastro(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { from: sql`uso_de_credito t`, where: [SEM_LASTRO], order: NEWEST_FIRST });
  }

  @resolved(() => DinheiroScalar, 'Quanto vale hoje. Uma compensação encolhe com o seu crédito ou com os seus débitos.')
  async emVigor(@Root() { id }: UsoDeCredito, @Ctx() context: Context) {
    return somar(await context.load(movimentosPorUso, id), ({ debitoId, valor }) => (debitoId ? 0n : valor));
  }

  @resolved(() => Ajuste, 'O ajuste de que faz parte.')
  ajuste(@Root() { ajusteId }: UsoDeCredito, @Ctx() context: Context) {
    return context.load(ajustePorId, ajusteId);
  }

  @resolved(() => Pagamento, 'O pagamento de que saiu.')
  pagamento(@Root() { pagamentoId }: UsoDeCredito, @Ctx() context: Context) {
    return context.load(pagamentoPorId, pagamentoId);
  }

  @resolved(() => Contribuinte, 'De quem era o crédito, se de uma pessoa.', { nullable: true })
  contribuinte(@Root() { conta, titularId }: UsoDeCredito, @Ctx() context: Context) {
    return conta === 'contribuinte' && titularId ? context.load(contribuintePorId, titularId) : null;
  }

  @resolved(() => Imovel, 'De que imóvel era o crédito, se não tinha dono conhecido.', { nullable: true })
  imovel(@Root() { conta, titularId }: UsoDeCredito, @Ctx() context: Context) {
    return conta === 'origem' && titularId ? context.load(imovelPorId, titularId) : null;
  }
}

@Resolver(() => Pagamento)
export class UsosDoPagamentoResolver {
  @resolved(() => UsoConnection, 'As compensações e restituições que saíram dele.')
  usos(@Root() { id }: Pagamento, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const where = sql`t.id = any(array(select uso_id from movimento where pagamento_id = ${PARENT}))`;
    return paginate(context, page, { from: sql`uso_de_credito t`, order: NEWEST_FIRST, scope: { parent: id, where } });
  }
}

@Resolver(() => Movimento)
export class UsoDoMovimentoResolver {
  @resolved(() => UsoDeCredito, 'A compensação ou a restituição que o causou.', { nullable: true })
  uso(@Root() { usoId }: Movimento, @Ctx() context: Context) {
    return usoId && context.load(usoPorId, usoId);
  }
}

@Resolver(() => Contribuinte)
export class MovimentosDoCreditoDoContribuinteResolver {
  @resolved(() => MovimentoConnection, 'Tudo o que mexeu no seu crédito, em ordem.')
  movimentosDoCredito(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listarMovimentos(context, page, {
      parent: id,
      where: sql`t.titular_id = any(array${idsDoContribuinte(PARENT)})`,
    });
  }
}

@Resolver(() => Imovel)
export class MovimentosDoCreditoDoImovelResolver {
  @resolved(() => MovimentoConnection, 'Tudo o que mexeu no seu crédito, em ordem.')
  movimentosDoCredito(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listarMovimentos(context, page, under('titularId', id));
  }
}
