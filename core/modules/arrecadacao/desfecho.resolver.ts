import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { agrupar, diasEntre, encontrado, somar, type Centavos } from '../../kernel/index.js';
import {
  arg,
  DinheiroScalar,
  findTarefa,
  resolved,
  sql,
  type Batch,
  type Context,
  type Tarefa,
} from '../../platform/index.js';
import { emAtraso, type Movimento } from '../debitos/index.js';
import { Guia, guiaPorId } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { DesfechoEnum, desfechoPorPagamento } from './desfecho.js';
import { CORRIGIR_PAGAMENTOS, movimentosPorPagamento, Pagamento } from './pagamento.js';

const GUIAS_PROVAVEIS = 8;

const tarefaVisivel: Batch<string, Tarefa | undefined> = (tx, ids) => Promise.all(ids.map((id) => findTarefa(tx, id)));

/** No index has the guias' amounts, so a page of payments shares one pass, which sums only those of its amounts. */
const provaveisPorPagamento: Batch<string, Guia[]> = async (tx, ids) => {
  const guias = await tx.query<Guia & { pagamentoId: string }>(sql`
    select * from (
      select g.*, p.id as pagamento_id,
        row_number() over (partition by p.id order by abs(g.vencimento - p.pago_em), g.numero)::int as lugar
      from pagamento p join guia g on g.valor = p.valor and g.emitida_em <= p.pago_em
      where p.id = any(${ids}) and g.valor = any(array(select valor from pagamento where id = any(${ids})))
        and not exists (select from pagamento where guia_id = g.id and estorno_id is null)
        and (select sum(m.valor) from item_da_guia i join movimento m using (debito_id) where i.guia_id = g.id) > 0
    ) provaveis where lugar <= ${GUIAS_PROVAVEIS} order by lugar`);
  const porPagamento = agrupar(guias, ({ pagamentoId }) => pagamentoId);
  return ids.map((id) => porPagamento.get(id) ?? []);
};

async function somaDe(context: Context, { id }: Pagamento, ...tipos: Movimento['tipo'][]): Promise<Centavos> {
  return somar(await context.load(movimentosPorPagamento, id), ({ tipo, componente, valor, usoId }) => {
    // What an agreement takes off an auto's fine is a discount, and no charge.
    const comoConta = tipo === 'abatimento' && componente === 'principal' ? 'desconto' : tipo;
    return tipos.includes(comoConta) && !usoId ? valor : 0n;
  });
}

@Resolver(() => Pagamento)
export class DesfechoResolver {
  @resolved(() => DesfechoEnum, 'O que ele fez, em uma palavra.')
  async desfecho(@Root() { id }: Pagamento, @Ctx() context: Context) {
    return (await context.load(desfechoPorPagamento, id)).desfecho;
  }

  @resolved(() => DinheiroScalar, 'O principal que os débitos em que foi aplicado ainda tinham ao fim do seu dia.')
  async restante(@Root() { id }: Pagamento, @Ctx() context: Context) {
    return (await context.load(desfechoPorPagamento, id)).restante;
  }

  @resolved(() => DinheiroScalar, 'Os encargos que ele fixou, sem os que uma anistia ou um parcelamento dispensou.')
  acrescimos(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return somaDe(context, pagamento, 'encargo', 'anistia', 'abatimento');
  }

  @resolved(() => DinheiroScalar, 'O desconto e o resíduo perdoado que ele obteve.')
  async descontos(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return -(await somaDe(context, pagamento, 'desconto', 'perdao'));
  }

  @resolved(() => Int, 'Quantos dias depois do vencimento da guia foi pago; zero se até o dia útil seguinte.')
  async diasDeAtraso(@Root() { guiaId, pagoEm }: Pagamento, @Ctx() context: Context) {
    const guia = guiaId === null ? undefined : await context.load(guiaPorId, guiaId);
    const regras = await regrasDe(await context.tx());
    return guia && emAtraso(regras, guia.vencimento, pagoEm) ? diasEntre(guia.vencimento, pagoEm) : 0;
  }

  @resolved(() => Boolean, 'Se já tinha sido baixado por outra tarefa quando esta leu o mesmo retorno.')
  async repetido(
    @Root() { id }: Pagamento,
    @Ctx() context: Context,
    @arg('tarefaId', () => ID, 'A tarefa de baixa.') tarefaId: string,
  ) {
    const { atoId } = encontrado(await context.load(tarefaVisivel, tarefaId), 'a tarefa', 'tarefaId');
    const [primeiro] = await context.load(movimentosPorPagamento, id);
    return primeiro !== undefined && primeiro.atoId !== atoId;
  }

  @resolved(() => [Guia], 'Guias do mesmo valor que ninguém pagou, das que vencem mais perto do seu dia.', {
    access: CORRIGIR_PAGAMENTOS,
  })
  guiasProvaveis(@Root() { id }: Pagamento, @Ctx() context: Context) {
    return context.load(provaveisPorPagamento, id);
  }
}
