import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { decodificar } from '../../formats/codificacao/index.js';
import { descompactar } from '../../formats/nfse-nacional/index.js';
import { Recusa, tentar } from '../../kernel/index.js';
import {
  arg,
  connectionOf,
  field,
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
  when,
  type Context,
} from '../../platform/index.js';
import { Nfse, nfsePorId } from '../nfse/index.js';
import { DocumentoDoAdn, documentoPorId, SituacaoDoDocumentoEnum } from './documento.js';
import { reexaminar } from './escriturar-documentos.js';
import { GERIR_ADN } from './ligacao.entity.js';

@ArgsType()
class DocumentosArgs extends PageArgs {
  @optional(() => SituacaoDoDocumentoEnum, 'Só os que estão assim.')
  situacao?: DocumentoDoAdn['situacao'] | null;
}

@input('Um documento que ficou fora dos livros.')
class ReexaminarDocumentoDoAdnInput {
  @field(() => ID, 'O documento.')
  documentoId!: string;
}

const DocumentoConnection = connectionOf(DocumentoDoAdn);
const DocumentoPayload = payloadOf('ReexaminarDocumentoDoAdn', 'documento', () => DocumentoDoAdn);

@Resolver(() => DocumentoDoAdn)
export class DocumentosDoAdnResolver {
  @query(() => DocumentoDoAdn, GERIR_ADN, 'Um documento recebido do repositório nacional.', { nullable: true })
  documentoDoAdn(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(documentoPorId, id);
  }

  @query(() => DocumentoConnection, GERIR_ADN, 'O que veio do repositório nacional, do último para o primeiro.')
  documentosDoAdn(@Ctx() context: Context, @Args(() => DocumentosArgs) args: DocumentosArgs) {
    const where = [when(args.situacao, (situacao) => sql`t.situacao = ${situacao}`)];
    return paginate(context, args, { from: sql`documento_do_adn t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => String, 'O NSU com que chegou da primeira vez.', { nullable: true })
  nsu(@Root() { nsu }: DocumentoDoAdn) {
    return nsu?.toString();
  }

  @resolved(() => String, 'O XML original ou, se não pôde ser aberto, o que veio no seu lugar.')
  xml(@Root() { conteudo }: DocumentoDoAdn) {
    const xml = tentar(() => decodificar(descompactar(conteudo)));
    return xml instanceof Recusa ? conteudo : xml;
  }

  @resolved(() => Nfse, 'A nota, nos livros.', { nullable: true })
  nfse(@Root() { nfseId }: DocumentoDoAdn, @Ctx() context: Context) {
    return nfseId && context.load(nfsePorId, nfseId);
  }

  @mutation(() => DocumentoPayload, GERIR_ADN, 'Tenta de novo escriturar um documento.')
  async reexaminarDocumentoDoAdn(
    @Ctx() context: Context,
    @inputArg(() => ReexaminarDocumentoDoAdnInput) pedido: ReexaminarDocumentoDoAdnInput,
  ) {
    await context.act('reexaminarDocumentoDoAdn', pedido, (act) => reexaminar(act, pedido.documentoId));
    return { documento: await context.load(documentoPorId, pedido.documentoId) };
  }
}
