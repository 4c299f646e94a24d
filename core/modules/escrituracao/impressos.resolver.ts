import { Ctx, Resolver, Root } from 'type-graphql';
import type { Mes } from '../../kernel/index.js';
import {
  arg,
  field,
  INHERITED,
  MesScalar,
  optional,
  optionalArg,
  output,
  resolved,
  type Context,
} from '../../platform/index.js';
import { Empresa } from '../empresas/index.js';
import { VER_DECLARACOES } from '../iss/index.js';
import { Nfse } from '../nfse/index.js';
import { caminhosDoComprovante, comprovaveis, temRetencao } from './comprovante.js';
import { caminhosDoLivro } from './livro.js';

@output('Onde baixar um livro fiscal, com a mesma credencial. É preciso também poder ver as notas.', INHERITED)
class LivroFiscal {
  @field(() => String, 'O caminho do PDF, com os termos e o resumo de cada mês.')
  pdf!: string;

  @field(() => String, 'O caminho do CSV, com uma linha por documento.')
  csv!: string;
}

@output('Onde baixar o comprovante de uma retenção, com a mesma credencial. Ele diz se o ISS já foi pago.', INHERITED)
class ComprovanteDeRetencao {
  @field(() => String, 'O caminho do PDF desta nota.')
  daNota!: string;

  @optional(() => String, 'O de tudo o que se reteve deste prestador no mês. Nulo se ele é do exterior.')
  doMes!: string | null;
}

@Resolver(() => Empresa)
export class LivroFiscalResolver {
  @resolved(() => LivroFiscal, 'O livro dos serviços que prestou e tomou, de até doze meses.', {
    access: VER_DECLARACOES,
  })
  livroFiscal(
    @Root() { id }: Empresa,
    @Ctx() { session }: Context,
    @arg('de', () => MesScalar, 'A primeira competência.') de: Mes,
    @optionalArg('ate', () => MesScalar, 'A última. Se omitida, a mesma.') ate?: Mes | null,
  ) {
    return caminhosDoLivro(session, id, de, ate ?? de);
  }
}

@Resolver(() => Nfse)
export class ComprovanteDeRetencaoResolver {
  @resolved(
    () => ComprovanteDeRetencao,
    'De uma nota em vigor com ISS retido, para o prestador e para quem o reteve.',
    {
      nullable: true,
    },
  )
  async comprovanteDeRetencao(@Root() nota: Nfse, @Ctx() context: Context) {
    return temRetencao(nota) && (await context.load(comprovaveis, nota.id))
      ? caminhosDoComprovante(context.session, nota)
      : null;
  }
}
