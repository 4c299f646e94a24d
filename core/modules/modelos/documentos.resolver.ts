import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { garantido } from '../../kernel/index.js';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  containing,
  DadoDoDocumento,
  documentPath,
  enumOf,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  requireOfStaff,
  resolved,
  SIGNED_IN,
  sql,
  when,
  type Context,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId, sobOContribuinte } from '../contribuintes/index.js';
import { Documento, documentoPorId, tiposLegiveis } from './documento.js';
import { impressaoPorDocumento, pdfDoDocumento } from './impressao/imprimir-documentos.js';
import { matrizPorId } from './matriz.js';
import { tipoDe } from './tipo-de-documento.js';
import { lerCodigo } from './verificar-documento.js';

const ASSINATURAS = {
  assinado: 'O PDF leva a assinatura digital do município.',
  sem_assinatura: 'O PDF não leva assinatura digital. O código de verificação vale do mesmo modo.',
  pendente: 'O PDF ainda não foi gerado. Será assinado com o certificado que valer nesse dia.',
};
const AssinaturaEnum = enumOf('AssinaturaDoDocumento', 'Se um documento é assinado digitalmente.', ASSINATURAS);

@input('Quais documentos listar.')
class FiltroDeDocumentosEmitidos {
  @optional(() => String, 'Só os deste tipo, como `cda`.')
  tipo?: string | null;

  @optional(() => String, 'Parte do título, ou o código de verificação.')
  busca?: string | null;
}

@ArgsType()
class DocumentosArgs extends PageArgs {
  @optional(() => FiltroDeDocumentosEmitidos, 'Quais listar.')
  filtro?: FiltroDeDocumentosEmitidos | null;
}

const DocumentoConnection = connectionOf(Documento);

/** A taxpayer's are chosen by the opening, which `paginate` applies. */
const ehServidor = ({ session }: Context) => session.actor.tipo !== 'CIDADAO';

const listar = (context: Context, args: DocumentosArgs, scope?: Scope) =>
  paginate(context, args, {
    from: sql`documento t`,
    order: NEWEST_FIRST,
    scope,
    where: [
      ehServidor(context) ? sql`t.tipo = any(${tiposLegiveis(context.session)})` : undefined,
      when(args.filtro?.tipo, (tipo) => sql`t.tipo = ${tipo}`),
      when(args.filtro?.busca, (busca) => {
        const codigo = lerCodigo(busca);
        return codigo ? sql`t.codigo = ${codigo}` : sql`t.titulo ilike ${containing(busca.trim())}`;
      }),
    ],
  });

/** Whatever path led here, what the paper says takes its kind's permission. */
function legivel({ session }: Context, documento: Documento): Documento {
  requireOfStaff(session.actor, tipoDe(session.app, documento.tipo).permissao);
  return documento;
}

const matrizDe = async (context: Context, { matrizId }: Documento) =>
  garantido(await context.load(matrizPorId, matrizId));

@Resolver(() => Documento)
export class DocumentosEmitidosResolver {
  @query(() => Documento, SIGNED_IN, 'Um documento, pelo id.', { nullable: true })
  async documento(@Ctx() context: Context, @arg('id', () => ID, 'O documento.') id: string) {
    const documento = await context.load(documentoPorId, id);
    return documento && legivel(context, documento);
  }

  @query(
    () => DocumentoConnection,
    SIGNED_IN,
    'Os documentos dos tipos que se pode ler, dos mais novos para os mais antigos.',
  )
  documentos(@Ctx() context: Context, @Args(() => DocumentosArgs) args: DocumentosArgs) {
    return listar(context, args);
  }

  @resolved(() => String, 'O código de verificação, que qualquer pessoa confere em `verificarDocumento`.')
  codigo(@Root() documento: Documento, @Ctx() context: Context) {
    return legivel(context, documento).codigo;
  }

  @resolved(() => [DadoDoDocumento], 'O que vê quem confere o código.')
  resumo(@Root() documento: Documento, @Ctx() context: Context) {
    return legivel(context, documento).resumo;
  }

  @resolved(() => String, 'O caminho do PDF, a baixar com a mesma credencial.')
  pdf(@Root() { id }: Documento, @Ctx() { session }: Context) {
    return documentPath(session, pdfDoDocumento, id);
  }

  @resolved(() => AssinaturaEnum, 'Se o PDF é assinado digitalmente.')
  async assinatura(@Root() documento: Documento, @Ctx() context: Context): Promise<keyof typeof ASSINATURAS> {
    const [impressao, matriz] = await Promise.all([
      context.load(impressaoPorDocumento, documento.id),
      matrizDe(context, documento),
    ]);
    if (impressao?.assinadoPor) return 'assinado';
    return impressao || matriz.assinatura === 'nenhuma' ? 'sem_assinatura' : 'pendente';
  }

  @resolved(() => String, 'O titular do certificado que assinou o PDF.', { nullable: true })
  async assinadoPor(@Root() { id }: Documento, @Ctx() context: Context) {
    return (await context.load(impressaoPorDocumento, id))?.assinadoPor;
  }

  @resolved(() => Int, 'A versão do modelo com que foi emitido. Nula para o texto padrão.', { nullable: true })
  async versaoDoModelo(@Root() documento: Documento, @Ctx() context: Context) {
    return (await matrizDe(context, documento)).versao;
  }

  @resolved(() => Contribuinte, 'A quem se refere.', { nullable: true })
  contribuinte(@Root() { contribuinteId }: Documento, @Ctx() context: Context) {
    return contribuinteId && context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Ato, 'Quem o emitiu.')
  ato(@Root() { atoId }: Documento, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => Contribuinte)
export class DocumentosDoContribuinteResolver {
  @resolved(() => DocumentoConnection, 'Os termos, as notificações e os outros papéis emitidos em seu nome.')
  documentos(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => DocumentosArgs) args: DocumentosArgs) {
    return listar(context, args, sobOContribuinte(id));
  }
}
