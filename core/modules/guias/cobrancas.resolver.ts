import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, type Context } from '../../platform/index.js';
import { Cobranca, ehLocal, EstadoDaCobrancaEnum } from './cobranca.js';
import { Convenio, convenioPorId } from './convenio.js';
import { Guia, guiaPorId } from './guia.js';
import { situacaoPorGuia } from './situacao.js';

@Resolver(() => Cobranca)
export class CobrancasResolver {
  @resolved(() => EstadoDaCobrancaEnum, 'Em que ponto está.')
  async estado(@Root() cobranca: Cobranca, @Ctx() context: Context) {
    if (!ehLocal(cobranca) || cobranca.estado !== 'ativa') return cobranca.estado;
    const situacao = await context.load(situacaoPorGuia, cobranca.guiaId);
    return situacao === 'PAGA' || situacao === 'SEM_EFEITO' ? 'retirada' : 'ativa';
  }

  @resolved(() => Convenio, 'O convênio pelo qual foi emitida.')
  convenio(@Root() { convenioId }: Cobranca, @Ctx() context: Context) {
    return context.load(convenioPorId, convenioId);
  }

  @resolved(() => Guia, 'A guia que ela paga.')
  guia(@Root() { guiaId }: Cobranca, @Ctx() context: Context) {
    return context.load(guiaPorId, guiaId);
  }
}
