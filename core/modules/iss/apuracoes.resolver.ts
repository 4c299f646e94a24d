import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, type Context } from '../../platform/index.js';
import { bloqueiosPorDebito, Debito, debitosPorLancamento, impedimento } from '../debitos/index.js';
import { Empresa, empresaPorId } from '../empresas/index.js';
import { Nfse } from '../nfse/index.js';
import { Apuracao, apuracaoPorNota, lancamentoPorApuracao } from './apuracao.js';

@Resolver(() => Apuracao)
export class ApuracoesResolver {
  @resolved(() => Debito, 'O seu débito em vigor. Nulo se todas as suas notas foram canceladas.', { nullable: true })
  async debito(@Root() { id }: Apuracao, @Ctx() context: Context) {
    const lancamento = await context.load(lancamentoPorApuracao, id);
    return lancamento && (await context.load(debitosPorLancamento, lancamento.id))[0];
  }

  @resolved(() => Boolean, 'Se a cobrança do seu débito está suspensa hoje.')
  async suspensa(@Root() apuracao: Apuracao, @Ctx() context: Context) {
    const debito = await this.debito(apuracao, context);
    const bloqueios = debito ? await context.load(bloqueiosPorDebito, debito.id) : [];
    return impedimento(bloqueios, 'cobranca', (await context.tx()).hoje) !== undefined;
  }
}

@Resolver(() => Nfse)
export class IssDaNotaResolver {
  @resolved(() => Empresa, 'A inscrição que paga o seu ISS por guia, se alguma paga.', { nullable: true })
  devedora(@Root() { devedoraId }: Nfse, @Ctx() context: Context) {
    return devedoraId && context.load(empresaPorId, devedoraId);
  }

  @resolved(() => Apuracao, 'A apuração que cobrou o seu ISS, se já houve.', { nullable: true })
  apuracao(@Root() { id }: Nfse, @Ctx() context: Context) {
    return context.load(apuracaoPorNota, id);
  }
}
