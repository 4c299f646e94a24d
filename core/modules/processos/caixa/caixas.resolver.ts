import { Ctx, Int, Resolver } from 'type-graphql';
import { arg, field, INHERITED, output, query, type Context } from '../../../platform/index.js';
import { VER_PROCESSOS } from '../permissoes.js';
import { CaixaEnum, contarCaixa, DESCRICOES, type Caixa, type Contagem } from './caixas.js';

@output('Quantos processos há em uma caixa de entrada. Um só pode contar em mais de um alerta.', INHERITED)
class ResumoDaCaixaDeProcessos implements Contagem {
  @field(() => Int, 'Todos.')
  total!: number;

  @field(() => Int, DESCRICOES.atrasados)
  atrasados!: number;

  @field(() => Int, DESCRICOES.vencendo)
  vencendo!: number;

  @field(() => Int, DESCRICOES.novos)
  novos!: number;

  @field(() => Int, DESCRICOES.desatendidos)
  desatendidos!: number;
}

@Resolver()
export class CaixasDeProcessosResolver {
  @query(() => ResumoDaCaixaDeProcessos, VER_PROCESSOS, 'O que há em uma caixa de entrada de quem pergunta.')
  async caixaDeProcessos(@Ctx() context: Context, @arg('caixa', () => CaixaEnum, 'Qual delas.') caixa: Caixa) {
    return contarCaixa(await context.tx(), caixa);
  }
}
