import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { semMascara, type Data } from '../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Sql,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { Guia, guiaPorId } from '../guias/index.js';
import { Lancamento, lancamentoPorId } from '../lancamentos/index.js';
import { DocumentoDeOrgao, DOCUMENTOS, semZeros, SituacaoDoDocumentoEnum } from './documento.js';
import { Orgao, orgaoPorId, VER_ORGAOS } from './orgao.entity.js';

@input('Que documentos listar.')
class FiltroDeDocumentosDeOrgaos {
  @optional(() => ID, 'Os deste órgão.')
  orgaoId?: string | null;

  @optional(() => String, 'O número do documento, ou o CPF ou CNPJ de quem paga.')
  busca?: string | null;

  @optional(() => SituacaoDoDocumentoEnum, 'Os que estão assim.')
  situacao?: DocumentoDeOrgao['situacao'] | null;

  @optional(() => DataScalar, 'Os pedidos a partir deste dia.')
  de?: Data | null;

  @optional(() => DataScalar, 'Os pedidos até este dia, inclusive.')
  ate?: Data | null;
}

@ArgsType()
class DocumentosArgs extends PageArgs {
  @optional(() => FiltroDeDocumentosDeOrgaos, 'Quais listar.')
  filtro?: FiltroDeDocumentosDeOrgaos | null;
}

const DocumentoConnection = connectionOf(DocumentoDeOrgao);

function comBusca(busca: string): Sql {
  const texto = semMascara(busca);
  return sql`t.cpf_cnpj = ${texto} or t.numero = ${/^\d{1,20}$/.test(texto) ? semZeros(texto) : texto}`;
}

@Resolver(() => DocumentoDeOrgao)
export class DocumentosResolver {
  @query(() => DocumentoConnection, VER_ORGAOS, 'As cobranças que os órgãos pediram, das últimas para as primeiras.')
  documentosDeOrgaos(@Ctx() context: Context, @Args(() => DocumentosArgs) args: DocumentosArgs) {
    const { filtro } = args;
    const where = [
      when(filtro?.orgaoId, (id) => sql`t.orgao_id = ${id}`),
      when(filtro?.busca, comBusca),
      when(filtro?.situacao, (situacao) => sql`t.situacao = ${situacao}`),
      when(filtro?.de, (dia) => sql`t.emitido_em >= ${dia}`),
      when(filtro?.ate, (dia) => sql`t.emitido_em <= ${dia}`),
    ];
    return paginate(context, args, { from: DOCUMENTOS, where, order: NEWEST_FIRST });
  }

  @resolved(() => Orgao, 'Quem o pediu.')
  orgao(@Root() { orgaoId }: DocumentoDeOrgao, @Ctx() context: Context) {
    return context.load(orgaoPorId, orgaoId);
  }

  @resolved(() => Contribuinte, 'Quem deve.')
  contribuinte(@Root() { contribuinteId }: DocumentoDeOrgao, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Lancamento, 'O lançamento que ele originou.')
  lancamento(@Root() { lancamentoId }: DocumentoDeOrgao, @Ctx() context: Context) {
    return context.load(lancamentoPorId, lancamentoId);
  }

  @resolved(() => Guia, 'A guia entregue ao órgão. O número dela é o número de controle.')
  guia(@Root() { guiaId }: DocumentoDeOrgao, @Ctx() context: Context) {
    return context.load(guiaPorId, guiaId);
  }
}
