import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  arg,
  connectionOf,
  field,
  InstanteScalar,
  optional,
  output,
  PageArgs,
  paginate,
  PUBLIC,
  publicCopyPath,
  query,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { ConteudoDaNoticia, filtrar, FiltroDeNoticiasPublicadas, naSituacao, sha256De } from './noticia.js';
import { arquivoPorId, pdfPublico } from './pdf.js';

const NA_PRIMEIRA_PAGINA = 4;
const MAIOR_RESUMO = 160;

@output('Uma notícia ou um edital que está no portal.', PUBLIC)
class NoticiaPublicada extends ConteudoDaNoticia {
  @field(() => InstanteScalar, 'Desde quando.')
  publicadaEm!: Date;
}

const NoticiaPublicadaConnection = connectionOf(NoticiaPublicada);

@ArgsType()
class NoticiasPublicadasArgs extends PageArgs {
  @optional(() => FiltroDeNoticiasPublicadas, 'Quais listar.')
  filtro?: FiltroDeNoticiasPublicadas | null;
}

@Resolver(() => NoticiaPublicada)
export class NoticiasPublicadasResolver {
  @query(() => NoticiaPublicadaConnection, PUBLIC, 'Tudo o que está no portal, do mais novo para o mais antigo.')
  async noticiasPublicadas(@Ctx() context: Context, @Args(() => NoticiasPublicadasArgs) args: NoticiasPublicadasArgs) {
    const where = [naSituacao('publicada', (await context.tx()).agora), ...filtrar(args.filtro)];
    const order = { by: sql`t.publicada_em`, type: 'timestamptz', descending: true } as const;
    return paginate(context, args, { from: sql`noticia t`, where, order });
  }

  @query(
    () => [NoticiaPublicada],
    PUBLIC,
    `As da primeira página, até ${NA_PRIMEIRA_PAGINA}: as fixadas, e depois as mais novas.`,
  )
  async noticiasEmDestaque(@Ctx() context: Context) {
    const tx = await context.tx();
    return tx.query<NoticiaPublicada>(sql`
      select * from noticia t where ${naSituacao('publicada', tx.agora)} and coalesce(t.destaque_ate >= ${tx.hoje}, true)
      order by t.fixada desc, t.publicada_em desc, t.id desc limit ${NA_PRIMEIRA_PAGINA}`);
  }

  @query(() => NoticiaPublicada, PUBLIC, 'Uma delas. É nula antes de sair, e depois de retirada.', { nullable: true })
  async noticiaPublicada(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    const tx = await context.tx();
    return tx.first<NoticiaPublicada>(
      sql`select * from noticia t where t.id = ${id} and ${naSituacao('publicada', tx.agora)}`,
    );
  }

  @resolved(() => String, 'O começo do texto, em uma linha.')
  resumo(@Root() { texto }: NoticiaPublicada) {
    const linha = texto.replace(/\s+/g, ' ');
    return linha.length <= MAIOR_RESUMO ? linha : `${linha.slice(0, MAIOR_RESUMO).replace(/ \S*$/, '')}…`;
  }

  @resolved(() => String, 'O SHA-256 do título, de uma linha em branco e do texto, em UTF-8.')
  sha256(@Root() noticia: NoticiaPublicada) {
    return sha256De(noticia);
  }

  @resolved(() => String, 'O caminho do seu PDF, que dispensa login e vale por um dia.', { nullable: true })
  pdf(@Root() { id, arquivoId }: NoticiaPublicada, @Ctx() { session }: Context) {
    return arquivoId && publicCopyPath(session, pdfPublico, id);
  }

  @resolved(() => String, 'O SHA-256 desse PDF.', { nullable: true })
  async sha256DoPdf(@Root() { arquivoId }: NoticiaPublicada, @Ctx() context: Context) {
    return arquivoId && (await context.load(arquivoPorId, arquivoId))?.sha256;
  }
}
