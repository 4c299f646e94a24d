import { Ctx, Int, Resolver, Root } from 'type-graphql';
import {
  downloadPath,
  field,
  INHERITED,
  optional,
  optionalArg,
  output,
  query,
  resolved,
  type Context,
} from '../../platform/index.js';
import { FiltroDeNfses, Nfse, VER_NOTAS } from '../nfse/index.js';
import { caminhoDoPacote, MAXIMOS, notasDoPacote, type Formato } from './pacote.js';
import { baixarXml } from './xml.js';

@output('Um ZIP com um arquivo por nota.', INHERITED)
class ZipDeNfses {
  @optional(
    () => String,
    'O caminho, a baixar com a mesma credencial em até um dia. Nulo se não há notas, ou se há demais.',
  )
  url!: string | null;

  @field(() => Int, 'Quantas notas cabem nele.')
  maximo!: number;
}

@output('As notas de um filtro, para baixar de uma vez.', INHERITED)
class PacoteDeNfses {
  @field(() => Int, 'Quantas são. Documentos apenas declarados ficam de fora.')
  quantidade!: number;

  @field(() => ZipDeNfses, 'Os seus XML.')
  xml!: ZipDeNfses;

  @field(() => ZipDeNfses, 'Os seus PDF.')
  pdf!: ZipDeNfses;
}

@Resolver(() => Nfse)
export class ArquivosDeNotasResolver {
  @resolved(() => String, 'O caminho do XML, a baixar com a mesma credencial. Nulo num documento declarado.', {
    nullable: true,
  })
  xml(@Root() { id, origem }: Nfse, @Ctx() { session }: Context) {
    return origem === 'declarada' ? null : downloadPath(session, baixarXml, id);
  }

  @query(() => PacoteDeNfses, VER_NOTAS, 'Onde baixar de uma vez as notas de um filtro.')
  async pacoteDeNfses(
    @Ctx() context: Context,
    @optionalArg('filtro', () => FiltroDeNfses, 'Quais.') filtro?: FiltroDeNfses | null,
  ): Promise<PacoteDeNfses> {
    const { session } = context;
    const quantidade = await (await context.tx()).count(notasDoPacote(session, filtro));
    const zip = (formato: Formato) => ({
      maximo: MAXIMOS[formato],
      url: quantidade > 0 && quantidade <= MAXIMOS[formato] ? caminhoDoPacote(session, { formato, filtro }) : null,
    });
    return { quantidade, xml: zip('xml'), pdf: zip('pdf') };
  }
}
