import { Ctx, ID, Resolver } from 'type-graphql';
import { encontrado } from '../../../kernel/index.js';
import { arg, field, INHERITED, optional, output, query, type Context } from '../../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuinte.entity.js';
import { IndicioDeDuplicidade } from './duplicados.resolver.js';
import { explicarIndicio } from './indicios.js';
import { preverUnificacao } from './previa.js';
import { UNIFICAR } from './procurar-duplicidades.job.js';

@output('Um dado dos dois cadastros, em palavras.', INHERITED)
class DadoDaUnificacao {
  @field(() => String, 'Como as pessoas o chamam.')
  rotulo!: string;

  @field(() => [String], 'O que o principal tem. Tudo isto fica.')
  doPrincipal!: string[];

  @field(() => [String], 'O que o duplicado tem.')
  doDuplicado!: string[];

  @field(() => [String], 'O que, do duplicado, fica só no histórico.')
  descartados!: string[];
}

@output('Algo que cada cadastro tem, como imóveis ou débitos. O do duplicado passa ao principal.', INHERITED)
class PertenceDaUnificacao {
  @field(() => String, 'Como as pessoas o chamam.')
  rotulo!: string;

  @field(() => String, 'Quanto o principal tem, em palavras.')
  doPrincipal!: string;

  @field(() => String, 'Quanto o duplicado tem, em palavras.')
  doDuplicado!: string;
}

@output('O que a unificação de dois cadastros faria.', UNIFICAR)
class PreviaDaUnificacao {
  @field(() => Contribuinte, 'O cadastro que fica.')
  principal!: Contribuinte;

  @field(() => Contribuinte, 'O cadastro que passa a apontar para o outro.')
  duplicado!: Contribuinte;

  @optional(() => String, 'Por que ela seria recusada.')
  impedimento?: string;

  @field(() => [String], 'O que deve fazer pensar duas vezes.')
  avisos!: string[];

  @field(() => [IndicioDeDuplicidade], 'O que aproxima e o que afasta os dois. Vazio se não se parecem.')
  indicios!: IndicioDeDuplicidade[];

  @field(() => [DadoDaUnificacao], 'O nome, o documento, os endereços e os contatos.')
  dados!: DadoDaUnificacao[];

  @field(() => [PertenceDaUnificacao], 'O que muda de cadastro, entre o que quem pergunta pode ver.')
  pertences!: PertenceDaUnificacao[];
}

@Resolver()
export class PreviaResolver {
  @query(() => PreviaDaUnificacao, UNIFICAR, 'O que `unificarContribuintes` faria. Nada muda.')
  async simularUnificacao(
    @Ctx() context: Context,
    @arg('principalId', () => ID, 'O cadastro que fica.') principalId: string,
    @arg('duplicadoId', () => ID, 'O cadastro que passa a apontar para o outro.') duplicadoId: string,
  ): Promise<PreviaDaUnificacao> {
    const tx = await context.tx();
    const [principal, duplicado] = await contribuintePorId(tx, [principalId, duplicadoId]);
    const previa = await preverUnificacao(tx, {
      principal: encontrado(principal, 'o contribuinte', 'principalId'),
      duplicado: encontrado(duplicado, 'o contribuinte', 'duplicadoId'),
    });
    return { ...previa, indicios: previa.indicios.map(explicarIndicio) };
  }
}
