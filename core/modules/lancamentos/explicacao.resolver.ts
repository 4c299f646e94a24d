import { Ctx, Resolver, Root } from 'type-graphql';
import { DataScalar, resolved, type Context } from '../../platform/index.js';
import { debitosPorLancamento, emAtraso, periodoDe, saldoPorDebito } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { explicarLancamento } from './explicar-lancamento.js';
import { Lancamento, linhasDaCotaUnica } from './lancamento.js';

@Resolver(() => Lancamento)
export class ExplicacaoDoLancamentoResolver {
  @resolved(() => String, 'Como as pessoas o chamam: `IPTU 2027`.')
  async descricao(@Root() lancamento: Lancamento, @Ctx() context: Context) {
    return `${(await regrasDe(await context.tx())).nomeDoTributo(lancamento.tributo)} ${periodoDe(lancamento)}`;
  }

  @resolved(() => [String], 'O essencial da memória de cálculo, em frases para o contribuinte.')
  async explicacao(@Root() lancamento: Lancamento, @Ctx() context: Context) {
    const debitos = await context.load(debitosPorLancamento, lancamento.id);
    return explicarLancamento(await regrasDe(await context.tx()), lancamento, debitos);
  }

  @resolved(() => DataScalar, 'O vencimento da cota única. Nulo se ela já não pode ser paga.', { nullable: true })
  async cotaUnicaAte(@Root() lancamento: Lancamento, @Ctx() context: Context) {
    const debitos = await context.load(debitosPorLancamento, lancamento.id);
    const tx = await context.tx();
    if (!debitos[0] || emAtraso(await regrasDe(tx), debitos[0].vencimento, tx.hoje)) return null;
    const saldos = await Promise.all(debitos.map(({ id }) => context.load(saldoPorDebito, id)));
    return linhasDaCotaUnica(lancamento, saldos.flat()) ? debitos[0].vencimento : null;
  }
}
