import { ID, Resolver, Root } from 'type-graphql';
import { encontrado } from '../../kernel/index.js';
import { arg, followNewEvents, sql, subscription, type Context } from '../../platform/index.js';
import { contribuintePorId, idsDoContribuinte } from '../contribuintes/index.js';
import { Pagamento, VER_PAGAMENTOS } from './pagamento.js';

async function pagamentosDe(context: Context, { contribuinteId }: { contribuinteId: string }) {
  const { id } = encontrado(await context.load(contribuintePorId, contribuinteId), 'o contribuinte', 'contribuinteId');
  return followNewEvents(context, ['pagamento.recebido', 'pagamento.reaplicado'], VER_PAGAMENTOS, (tx, eventos) =>
    tx.query<Pagamento>(sql`
      select p.* from pagamento p join guia g on g.id = p.guia_id
      where p.id = any(${eventos.map(({ dados }) => dados.pagamentoId)}) and g.contribuinte_id in ${idsDoContribuinte(id)}
      order by p.id`),
  );
}

@Resolver()
export class PagamentoDoContribuinteResolver {
  @subscription(
    () => Pagamento,
    VER_PAGAMENTOS,
    'Cada pagamento que, de agora em diante, chegar a uma guia em nome deste contribuinte.',
    pagamentosDe,
  )
  pagamentoDoContribuinte(
    @Root() pagamento: Pagamento,
    @arg('contribuinteId', () => ID, 'O contribuinte.') _contribuinteId: string,
  ) {
    return pagamento;
  }
}
