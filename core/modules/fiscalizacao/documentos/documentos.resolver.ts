import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { agrupar, garantido } from '../../../kernel/index.js';
import {
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  resolved,
  sql,
  type Batch,
  type Context,
} from '../../../platform/index.js';
import { Contribuinte } from '../../contribuintes/index.js';
import { aguardaCiencia } from '../../dte/index.js';
import { PrazoInput } from '../../parametros/index.js';
import { AnexoInput, Peca, pecasPorDono } from '../../pecas/index.js';
import {
  agirNoProcesso,
  Exigencia,
  exigenciaPorId,
  ProcessoPayload,
  SobreProcessoInput,
} from '../../processos/index.js';
import { numeroDaOrdem, ORDENS, type OrdemServico } from '../ordens/ordem.js';
import { FISCALIZAR, RECEBER_DOCUMENTOS } from '../permissoes.js';
import { DocumentoDaFiscalizacao } from './documento.js';
import { iniciarFiscalizacao, intimarNaFiscalizacao } from './intimar.js';
import { devolverDocumentos, receberDocumentos } from './receber.js';

@input('O que se pede ao fiscalizado.')
abstract class PedidoDaFiscalizacaoInput extends SobreProcessoInput {
  @optional(() => PrazoInput, 'Contado da ciência. Se omitido, o do tipo de fiscalização.')
  prazo?: PrazoInput | null;

  @optional(() => [AnexoInput], 'Os anexos.')
  anexos?: AnexoInput[] | null;
}

@input('O termo de início.')
class IniciarFiscalizacaoInput extends PedidoDaFiscalizacaoInput {
  @optional(() => [String], 'Os documentos a apresentar. Se omitidos, os do tipo de fiscalização.')
  documentos?: string[] | null;

  @optional(() => String, 'O que mais o termo deve dizer.')
  texto?: string | null;
}

@input('Uma intimação.')
class IntimarNaFiscalizacaoInput extends PedidoDaFiscalizacaoInput {
  @field(() => String, 'O que o contribuinte deve fazer ou esclarecer.')
  texto!: string;

  @optional(() => [String], 'Os documentos a apresentar.')
  documentos?: string[] | null;
}

@input('Documentos que mudam de mãos.')
abstract class EntregaDeDocumentosInput extends Idempotente {
  @field(() => ID, 'O processo da fiscalização.')
  processoId!: string;

  @field(() => [ID], 'Os documentos.')
  documentoIds!: string[];

  @field(() => String, 'Quem os entrega ou retira pelo contribuinte.')
  portador!: string;

  @optional(() => String, 'Vão no termo.')
  observacoes?: string | null;
}

@input('Os documentos que o contribuinte entrega.')
class ReceberDocumentosInput extends EntregaDeDocumentosInput {
  @optional(() => [String], 'Os que não foram pedidos, pelo nome.')
  outros?: string[] | null;

  @field(() => Boolean, 'Se ficam em papel com a prefeitura, a devolver.')
  emPapel!: boolean;
}

@input('Os documentos em papel que voltam ao contribuinte.')
class DevolverDocumentosInput extends EntregaDeDocumentosInput {}

@output(
  'Um documento que falta entregar a uma fiscalização: o que o atendimento precisa saber para recebê-lo.',
  INHERITED,
)
class DocumentoAEntregar {
  @field(() => ID, 'O documento.')
  documentoId!: string;

  @field(() => String, 'O que é.')
  nome!: string;

  @field(() => ID, 'O processo, que quem recebe talvez não possa ler.')
  processoId!: string;

  @field(() => String, 'O número da ordem de serviço.')
  ordem!: string;
}

/** Only what the taxpayer already knows to have been asked. */
const aEntregarPorContribuinte: Batch<string, DocumentoAEntregar[]> = async (tx, ids) => {
  const linhas = await tx.query<OrdemServico & DocumentoAEntregar & { principalId: string }>(sql`
    select c.principal_id, t.processo_id, t.numero, t.ano, d.id as documento_id, d.nome
    from ${ORDENS} join contribuinte c on c.id = t.contribuinte_id
    join documento_da_fiscalizacao d on d.processo_id = t.processo_id join exigencia e on e.id = d.exigencia_id
    where c.principal_id = any(${ids}) and t.encerrada_em is null and t.iniciada_em is not null
      and d.recebido_em is null and not ${aguardaCiencia(sql`e.comunicacao_id`)}
    order by t.id, d.id`);
  const porContribuinte = agrupar(linhas, ({ principalId }) => principalId);
  return ids.map((id) => (porContribuinte.get(id) ?? []).map((linha) => ({ ...linha, ordem: numeroDaOrdem(linha) })));
};

const RecebimentoPayload = payloadOf('ReceberDocumentos', 'termo', () => Peca);

@Resolver(() => DocumentoDaFiscalizacao)
export class DocumentosDaFiscalizacaoResolver {
  @mutation(() => ProcessoPayload, FISCALIZAR, 'Envia ao contribuinte o termo de início, com a ordem de serviço.')
  iniciarFiscalizacao(
    @Ctx() context: Context,
    @inputArg(() => IniciarFiscalizacaoInput) pedido: IniciarFiscalizacaoInput,
  ) {
    return agirNoProcesso(context, 'iniciarFiscalizacao', pedido, iniciarFiscalizacao);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Intima o fiscalizado. A fiscalização segue enquanto o prazo corre.')
  intimarNaFiscalizacao(
    @Ctx() context: Context,
    @inputArg(() => IntimarNaFiscalizacaoInput) pedido: IntimarNaFiscalizacaoInput,
  ) {
    return agirNoProcesso(context, 'intimarNaFiscalizacao', pedido, intimarNaFiscalizacao);
  }

  @mutation(() => RecebimentoPayload, RECEBER_DOCUMENTOS, 'Recebe documentos, mesmo sem ser da equipe, e dá o termo.')
  async receberDocumentos(
    @Ctx() context: Context,
    @inputArg(() => ReceberDocumentosInput) pedido: ReceberDocumentosInput,
  ) {
    const reciboId = await context.act('receberDocumentos', pedido, (act) => receberDocumentos(act, pedido));
    return { termo: garantido((await context.load(pecasPorDono, reciboId))[0]) };
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Devolve documentos em papel, mesmo depois do encerramento.')
  devolverDocumentos(
    @Ctx() context: Context,
    @inputArg(() => DevolverDocumentosInput) pedido: DevolverDocumentosInput,
  ) {
    return agirNoProcesso(context, 'devolverDocumentos', pedido, devolverDocumentos);
  }

  @resolved(() => Exigencia, 'A intimação que o pediu. Nula se veio sem ser pedido.', { nullable: true })
  exigencia(@Root() { exigenciaId }: DocumentoDaFiscalizacao, @Ctx() context: Context) {
    return exigenciaId && context.load(exigenciaPorId, exigenciaId);
  }
}

@Resolver(() => Contribuinte)
export class DocumentosAEntregarResolver {
  @resolved(() => [DocumentoAEntregar], 'O que ele ainda deve entregar à fiscalização.', { access: RECEBER_DOCUMENTOS })
  documentosAEntregar(@Root() { id }: Contribuinte, @Ctx() context: Context) {
    return context.load(aEntregarPorContribuinte, id);
  }
}
