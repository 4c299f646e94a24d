import { Ctx, Resolver, Root } from 'type-graphql';
import { somar, somarMeses, type Centavos } from '../../../kernel/index.js';
import { DataScalar, DinheiroScalar, resolved, type Context } from '../../../platform/index.js';
import type { Movimento } from '../../debitos/index.js';
import { receitaPorCodigo } from '../../parametros/index.js';
import { MESES_PARA_PEDIR } from '../atos/restituicao.js';
import { porQueNaoSeIdentifica } from '../corrigir-pagamento.js';
import { movimentosPorPagamento, Pagamento, pagamentoPorId, seguidoresPorPagamento } from '../pagamento.js';

/** Of its movimentos on a credit or on unidentified money. */
async function emConta(context: Context, { id }: Pagamento, tipo?: Movimento['tipo']): Promise<Centavos> {
  const movimentos = await context.load(movimentosPorPagamento, id);
  return somar(movimentos, (um) => (!um.receita && um.tipo === (tipo ?? um.tipo) ? um.valor : 0n));
}

@Resolver(() => Pagamento)
export class PagamentoNaFilaResolver {
  @resolved(() => DinheiroScalar, 'O que do seu crédito pagou outros débitos.')
  compensado(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return emConta(context, pagamento, 'compensacao');
  }

  @resolved(() => DinheiroScalar, 'O que dele foi devolvido.')
  restituido(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return emConta(context, pagamento, 'restituicao');
  }

  @resolved(
    () => DinheiroScalar,
    'Crédito + não identificado − compensado − restituído. Negativo, se foi estornado depois de restituído.',
  )
  async disponivel(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    return -(await emConta(context, pagamento));
  }

  @resolved(() => DataScalar, 'O último dia para requerer a sua restituição, contado do pagamento (CTN, art. 168).')
  restituivelAte(@Root() { pagoEm }: Pagamento) {
    return somarMeses(pagoEm, MESES_PARA_PEDIR);
  }

  @resolved(() => [Pagamento], 'Os informes que o repetem, ou podem repeti-lo.')
  repeticoes(@Root() { id }: Pagamento, @Ctx() context: Context) {
    return context.load(seguidoresPorPagamento, id);
  }

  @resolved(() => Pagamento, 'O outro lado da dúvida que um servidor decidiu sobre ele.', { nullable: true })
  decididoCom(@Root() { decididoComId }: Pagamento, @Ctx() context: Context) {
    return decididoComId && context.load(pagamentoPorId, decididoComId);
  }

  @resolved(() => [String], 'Os nomes das receitas em que entrou sem débito.')
  async entrouComo(@Root() { receitas }: Pagamento, @Ctx() context: Context) {
    const codigos = [...new Set(receitas?.map(([codigo]) => codigo))];
    return Promise.all(codigos.map(async (codigo) => (await context.load(receitaPorCodigo, codigo))?.nome ?? codigo));
  }

  @resolved(() => Boolean, 'Se `identificarPagamento` o aceita.')
  async identificavel(@Root() pagamento: Pagamento, @Ctx() context: Context) {
    const [movimentos, seguidores] = await Promise.all([
      context.load(movimentosPorPagamento, pagamento.id),
      context.load(seguidoresPorPagamento, pagamento.id),
    ]);
    return porQueNaoSeIdentifica(pagamento, movimentos, seguidores) === undefined;
  }
}
