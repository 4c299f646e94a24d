import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, type Context } from '../../platform/index.js';
import { Bloqueio, bloqueiosPorDebito } from './bloqueios.js';
import { ehSuspensao, emPalavras } from './causas-de-bloqueio.js';
import { Debito } from './debito.js';

@Resolver(() => Debito)
export class BloqueiosResolver {
  @resolved(() => [Bloqueio], 'Os seus bloqueios, vigentes ou já levantados.')
  bloqueios(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(bloqueiosPorDebito, id);
  }
}

@Resolver(() => Bloqueio)
export class BloqueioResolver {
  @resolved(
    () => Boolean,
    'Se é uma suspensão que `levantarSuspensao` aceita, e não de um parcelamento, protesto ou execução.',
  )
  suspensao(@Root() bloqueio: Bloqueio) {
    return ehSuspensao(bloqueio);
  }

  @resolved(() => String, 'Em uma ou duas palavras: `No cartório`.')
  rotulo(@Root() bloqueio: Bloqueio) {
    return emPalavras(bloqueio).rotulo;
  }

  @resolved(() => String, 'A causa, por extenso.')
  descricao(@Root() bloqueio: Bloqueio) {
    return emPalavras(bloqueio).descricao;
  }

  @resolved(() => String, 'Como se paga o débito, se ele impede a emissão de guia.', { nullable: true })
  comoPagar(@Root() bloqueio: Bloqueio) {
    return bloqueio.impede.includes('guia') ? emPalavras(bloqueio).comoPagar : null;
  }

  @resolved(() => String, 'O que o faz acabar.')
  comoLiberar(@Root() bloqueio: Bloqueio) {
    return emPalavras(bloqueio).comoLiberar;
  }
}
