import { Ctx, ID, Int, Resolver } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  type Context,
} from '../../platform/index.js';
import { EMITIR_GUIAS, Guia, guiaPorId } from '../guias/index.js';
import { ParcelamentoPayload } from './adesao.resolver.js';
import { registrarEntregaDoAviso } from './entrega-do-aviso.js';
import { atualizarCarne, emitirGuiaDoParcelamento } from './guias-do-acordo.js';
import { FIRMAR_PARCELAMENTOS, parcelamentoPorId, RESCINDIR_PARCELAMENTOS } from './parcelamento.js';
import { desfazerRescisao, rescindirParcelamento } from './rescindir.js';

@input('O parcelamento sobre o qual agir.')
class SobreOParcelamentoInput extends Idempotente {
  @field(() => ID, 'O parcelamento.')
  parcelamentoId!: string;
}

@input('Um parcelamento, e a razão do ato.')
class ParcelamentoComMotivoInput extends SobreOParcelamentoInput {
  @field(() => String, 'Por quê. O de uma rescisão consta do termo, que o contribuinte lê.')
  motivo!: string;
}

@input('As prestações a pagar de uma vez.')
class EmitirGuiaDoParcelamentoInput extends SobreOParcelamentoInput {
  @optional(() => [Int], 'Os seus números; 0 é a entrada. Se omitidos, todas as que faltam, o que quita o acordo.')
  prestacoes?: number[] | null;

  @optional(() => DataScalar, 'Se omitido, o da primeira delas, ou hoje se ele já passou. Antecipar dispensa juros.')
  vencimento?: Data | null;
}

@input('Como um aviso de rescisão chegou ao contribuinte.')
class RegistrarEntregaDoAvisoDeRescisaoInput extends SobreOParcelamentoInput {
  @optional(() => DataScalar, 'O dia da postagem, ou em que ele viu o aviso; hoje, se omitido.')
  dia?: Data | null;

  @field(() => String, 'O que o prova, como o código de rastreio ou o recibo assinado no atendimento.')
  comprovante!: string;
}

const GuiaPayload = payloadOf('GuiaDoParcelamento', 'guia', () => Guia);

@Resolver()
export class AtosSobreParcelamentosResolver {
  @mutation(
    () => GuiaPayload,
    EMITIR_GUIAS,
    'Dá a guia de prestações, vencidas ou antecipadas: a que já existe, se ainda vale.',
  )
  async emitirGuiaDoParcelamento(
    @Ctx() context: Context,
    @inputArg(() => EmitirGuiaDoParcelamentoInput) pedido: EmitirGuiaDoParcelamentoInput,
  ) {
    const id = await context.act('emitirGuiaDoParcelamento', pedido, (act) => emitirGuiaDoParcelamento(act, pedido));
    return { guia: await context.load(guiaPorId, id) };
  }

  @mutation(
    () => ParcelamentoPayload,
    EMITIR_GUIAS,
    'Dá uma guia a cada prestação a vencer cuja guia deixou de servir.',
  )
  async atualizarCarneDoParcelamento(
    @Ctx() context: Context,
    @inputArg(() => SobreOParcelamentoInput) pedido: SobreOParcelamentoInput,
  ) {
    await context.act('atualizarCarneDoParcelamento', pedido, (act) => atualizarCarne(act, pedido.parcelamentoId));
    return { parcelamento: await context.load(parcelamentoPorId, pedido.parcelamentoId) };
  }

  @mutation(
    () => ParcelamentoPayload,
    FIRMAR_PARCELAMENTOS,
    'Registra que o aviso de rescisão foi postado ou visto. O prazo conta desse dia.',
  )
  async registrarEntregaDoAvisoDeRescisao(
    @Ctx() context: Context,
    @inputArg(() => RegistrarEntregaDoAvisoDeRescisaoInput) pedido: RegistrarEntregaDoAvisoDeRescisaoInput,
  ) {
    await context.act('registrarEntregaDoAvisoDeRescisao', pedido, (act) => registrarEntregaDoAviso(act, pedido));
    return { parcelamento: await context.load(parcelamentoPorId, pedido.parcelamentoId) };
  }

  @mutation(
    () => ParcelamentoPayload,
    RESCINDIR_PARCELAMENTOS,
    'Rescinde um acordo. Cada débito fica com o seu `saldo`.',
  )
  async rescindirParcelamento(
    @Ctx() context: Context,
    @inputArg(() => ParcelamentoComMotivoInput) pedido: ParcelamentoComMotivoInput,
  ) {
    await context.act('rescindirParcelamento', pedido, (act) => rescindirParcelamento(act, pedido));
    return { parcelamento: await context.load(parcelamentoPorId, pedido.parcelamentoId) };
  }

  @mutation(() => ParcelamentoPayload, RESCINDIR_PARCELAMENTOS, 'Faz voltar a valer um acordo rescindido por engano.')
  async desfazerRescisaoDoParcelamento(
    @Ctx() context: Context,
    @inputArg(() => ParcelamentoComMotivoInput) pedido: ParcelamentoComMotivoInput,
  ) {
    await context.act('desfazerRescisaoDoParcelamento', pedido, (act) => desfazerRescisao(act, pedido));
    return { parcelamento: await context.load(parcelamentoPorId, pedido.parcelamentoId) };
  }
}
