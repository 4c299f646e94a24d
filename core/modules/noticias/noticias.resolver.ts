import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  arg,
  Arquivo,
  connectionOf,
  DataScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  versionOf,
  when,
  type Context,
} from '../../platform/index.js';
import { Documento, documentosPorAssunto } from '../modelos/index.js';
import { certificarPublicacao } from './certificar.js';
import {
  EspecieEnum,
  filtrar,
  FiltroDeNoticiasPublicadas,
  naSituacao,
  Noticia,
  noticiaPorId,
  PUBLICAR_NOTICIAS,
  situacaoDe,
  SituacaoEnum,
  type Especie,
  type Situacao,
} from './noticia.js';
import { arquivoPorId } from './pdf.js';
import { fixarNoticia, retirarNoticia, salvarNoticia } from './salvar-noticia.js';

@input('Que notícias listar.')
class FiltroDeNoticias extends FiltroDeNoticiasPublicadas {
  @optional(() => SituacaoEnum, 'As que estão assim.')
  situacao?: Situacao | null;
}

@ArgsType()
class NoticiasArgs extends PageArgs {
  @optional(() => FiltroDeNoticias, 'Quais listar.')
  filtro?: FiltroDeNoticias | null;
}

@input('Uma notícia ou um edital, por inteiro.')
class SalvarNoticiaInput extends Idempotente {
  @optional(() => ID, 'A que se altera. Se omitido, cria-se uma.')
  id?: string | null;

  @optional(() => Int, 'A `versao` que se leu. Com ela, recusa-se sobrescrever o que outra pessoa mudou desde então.')
  versao?: number | null;

  @field(() => EspecieEnum, 'O que é.')
  especie!: Especie;

  @field(() => String, 'O título.')
  titulo!: string;

  @field(() => String, 'O texto, sem formatação.')
  texto!: string;

  @optional(() => ID, 'Um PDF público: o que ela já tem, ou um enviado com `finalidade=noticia`.')
  arquivoId?: string | null;

  @optional(() => DataScalar, 'Hoje, ou um dia por vir. Se omitido, é um rascunho. Não muda o que já saiu.')
  publicarEm?: Data | null;

  @optional(() => DataScalar, 'O último dia na primeira página.')
  destaqueAte?: Data | null;
}

@input('Um ato sobre uma notícia.')
abstract class SobreNoticiaInput extends Idempotente {
  @field(() => ID, 'A notícia ou o edital.')
  id!: string;
}

@input('O que fixar, ou deixar de fixar.')
class FixarNoticiaInput extends SobreNoticiaInput {
  @field(() => Boolean, 'Se vem antes das outras.')
  fixada!: boolean;
}

@input('O que tirar do portal.')
class RetirarNoticiaInput extends SobreNoticiaInput {
  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('O edital a certificar.')
class CertificarPublicacaoInput extends SobreNoticiaInput {}

const NoticiaConnection = connectionOf(Noticia);
const NoticiaPayload = payloadOf('Noticia', 'noticia', () => Noticia);
const payload = async (context: Context, id: string) => ({ noticia: await context.load(noticiaPorId, id) });

@Resolver(() => Noticia)
export class NoticiasResolver {
  @query(() => NoticiaConnection, PUBLICAR_NOTICIAS, 'Todas as notícias e editais, dos últimos para os primeiros.')
  async noticias(@Ctx() context: Context, @Args(() => NoticiasArgs) args: NoticiasArgs) {
    const { agora } = await context.tx();
    const where = [...filtrar(args.filtro), when(args.filtro?.situacao, (situacao) => naSituacao(situacao, agora))];
    return paginate(context, args, { from: sql`noticia t`, where, order: NEWEST_FIRST });
  }

  @query(() => Noticia, PUBLICAR_NOTICIAS, 'Uma notícia ou um edital.', { nullable: true })
  noticia(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(noticiaPorId, id);
  }

  @mutation(() => NoticiaPayload, PUBLICAR_NOTICIAS, 'Escreve, agenda ou publica. Um edital com data não muda mais.')
  async salvarNoticia(@Ctx() context: Context, @inputArg(() => SalvarNoticiaInput) pedido: SalvarNoticiaInput) {
    return payload(context, await context.act('salvarNoticia', pedido, (act) => salvarNoticia(act, pedido)));
  }

  @mutation(() => NoticiaPayload, PUBLICAR_NOTICIAS, 'Põe no alto da primeira página, ou tira de lá.')
  async fixarNoticia(@Ctx() context: Context, @inputArg(() => FixarNoticiaInput) pedido: FixarNoticiaInput) {
    await context.act('fixarNoticia', pedido, (act) => fixarNoticia(act, pedido));
    return payload(context, pedido.id);
  }

  @mutation(() => NoticiaPayload, PUBLICAR_NOTICIAS, 'Tira do portal, para sempre. O registro fica.')
  async retirarNoticia(@Ctx() context: Context, @inputArg(() => RetirarNoticiaInput) pedido: RetirarNoticiaInput) {
    await context.act('retirarNoticia', pedido, (act) => retirarNoticia(act, pedido));
    return payload(context, pedido.id);
  }

  @mutation(
    () => NoticiaPayload,
    PUBLICAR_NOTICIAS,
    'Emite a certidão do que um edital diz, e de quando esteve no portal.',
  )
  async certificarPublicacao(
    @Ctx() context: Context,
    @inputArg(() => CertificarPublicacaoInput) pedido: CertificarPublicacaoInput,
  ) {
    await context.act('certificarPublicacao', pedido, (act) => certificarPublicacao(act, pedido));
    return payload(context, pedido.id);
  }

  @resolved(() => SituacaoEnum, 'Como está.')
  async situacao(@Root() noticia: Noticia, @Ctx() context: Context) {
    return situacaoDe(noticia, (await context.tx()).agora);
  }

  @resolved(() => Int, 'Quantas vezes mudou.')
  versao(@Root() { id }: Noticia, @Ctx() context: Context) {
    return context.load(versionOf, id);
  }

  @resolved(() => Arquivo, 'O seu PDF.', { nullable: true })
  arquivo(@Root() { arquivoId }: Noticia, @Ctx() context: Context) {
    return arquivoId && context.load(arquivoPorId, arquivoId);
  }

  @resolved(() => [Documento], 'As certidões de publicação já emitidas.')
  certidoes(@Root() { id }: Noticia, @Ctx() context: Context) {
    return context.load(documentosPorAssunto, id);
  }
}
