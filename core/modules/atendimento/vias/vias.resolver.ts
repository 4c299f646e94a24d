import { Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  Ato,
  atoPorId,
  documentPath,
  field,
  input,
  inputArg,
  mutation,
  payloadOf,
  resolved,
  type Context,
} from '../../../platform/index.js';
import { Guia } from '../../guias/index.js';
import { ENTREGAR_DOCUMENTOS } from '../permissao.js';
import {
  especieDe,
  registrarSegundaVia,
  TipoDeDocumentoEnum,
  Via,
  viasPorDocumento,
  type TipoDeDocumento,
} from './via.js';

@input('O documento que se entrega de novo.')
class RegistrarSegundaViaInput {
  @field(() => TipoDeDocumentoEnum, 'A espécie.')
  documento!: TipoDeDocumento;

  @field(() => ID, 'O seu id.')
  documentoId!: string;
}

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
