import { Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  Ato,
  atoPorId,
  documentPath,
  EstadoDaMensagem,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  payloadOf,
  resolved,
  rowBy,
  type Context,
} from '../../../platform/index.js';
import { Guia } from '../../guias/index.js';
import { ENTREGAR_DOCUMENTOS } from '../permissao.js';
import { enviarGuia } from './enviar-guia.js';
import {
  especieDe,
  registrarSegundaVia,
  TipoDeDocumentoEnum,
  Via,
  viasPorDocumento,
  type TipoDeDocumento,
} from './via.js';

@input('O documento que se entrega de novo.')
class RegistrarSegundaViaInput extends Idempotente {
  @field(() => TipoDeDocumentoEnum, 'A espécie.')
  documento!: TipoDeDocumento;

  @field(() => ID, 'O seu id.')
  documentoId!: string;
}

@input('A guia, e para onde vai.')
class EnviarGuiaInput extends Idempotente {
  @field(() => ID, 'Uma guia que ainda pode ser paga.')
  guiaId!: string;

  @field(() => String, 'O e-mail de quem a pediu.')
  email!: string;
}

const mensagemPorId = rowBy<{ estado: string }>('mensagem');
const ViaPayload = payloadOf('Via', 'via', () => Via);

@Resolver(() => Via)
export class ViasResolver {
  @mutation(
    () => ViaPayload,
    ENTREGAR_DOCUMENTOS,
    'Registra a segunda via de um documento, igual à primeira. Para atualizar uma guia, use `emitirSegundaVia`.',
  )
  async registrarSegundaVia(
    @Ctx() context: Context,
    @inputArg(() => RegistrarSegundaViaInput) pedido: RegistrarSegundaViaInput,
  ) {
    return { via: await context.act('registrarSegundaVia', pedido, (act) => registrarSegundaVia(act, pedido)) };
  }

  @mutation(() => ViaPayload, ENTREGAR_DOCUMENTOS, 'Envia uma guia por e-mail, com o PDF, o Pix e a linha digitável.')
  async enviarGuia(@Ctx() context: Context, @inputArg(() => EnviarGuiaInput) pedido: EnviarGuiaInput) {
    return { via: await context.act('enviarGuia', pedido, (act) => enviarGuia(act, pedido)) };
  }

  @resolved(() => EstadoDaMensagem, 'O destino do e-mail, se foi por um.', { nullable: true })
  async envio(@Root() { mensagemId }: Via, @Ctx() context: Context) {
    return mensagemId && (await context.load(mensagemPorId, mensagemId))?.estado;
  }

  @resolved(() => String, 'O caminho do PDF do documento, a baixar com a mesma credencial.')
  pdf(@Root() { documento, documentoId }: Via, @Ctx() { session }: Context) {
    return documentPath(session, especieDe(session, documento), documentoId);
  }

  @resolved(() => Ato, 'Quem o entregou, e quando.')
  ato(@Root() { atoId }: Via, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => Guia)
export class ViasDaGuiaResolver {
  @resolved(() => [Via], 'As suas segundas vias e os seus envios por e-mail, em ordem.')
  vias(@Root() { id }: Guia, @Ctx() context: Context) {
    return context.load(viasPorDocumento, id);
  }
}
