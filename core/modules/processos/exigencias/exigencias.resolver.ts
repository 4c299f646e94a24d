import { Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import {
  DataScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  resolved,
  type Context,
} from '../../../platform/index.js';
import { PrazoInput } from '../../parametros/index.js';
import { AnexoInput } from '../../pecas/index.js';
import { Andamento, andamentoPorId } from '../andamentos/andamento.js';
import { agirNoProcesso, EscritoNoProcesso } from '../entradas.js';
import { TRAMITAR } from '../permissoes.js';
import { processoPayload, ProcessoPayload } from '../processo.js';
import { DocumentoExigidoInput } from '../tipos/entradas.js';
import { Exigencia } from './exigencia.js';
import { encerrarExigencia, fazerExigencia, prorrogarExigencia, responderExigencia } from './exigir.js';

@input('O que se pede ao interessado.')
class FazerExigenciaInput extends EscritoNoProcesso {
  @optional(() => [DocumentoExigidoInput], 'Os documentos que ele deve enviar.')
  documentos?: DocumentoExigidoInput[] | null;

  @optional(() => PrazoInput, 'O prazo, contado da ciência. Se omitido, o do tipo de mensagem `intimacao`.')
  prazo?: PrazoInput | null;
}

@input('Um ato sobre uma exigência.')
abstract class SobreExigencia extends Idempotente {
  @field(() => ID, 'A exigência.')
  exigenciaId!: string;
}

@input('A resposta a uma exigência.')
class ResponderExigenciaInput extends SobreExigencia {
  @field(() => String, 'O texto.')
  texto!: string;

  @optional(() => [AnexoInput], 'Os anexos, cada um com o nome do documento que atende.')
  anexos?: AnexoInput[] | null;
}

@input('A exigência a encerrar.')
class EncerrarExigenciaInput extends SobreExigencia {
  @field(() => String, 'Por quê. O interessado o lê.')
  motivo!: string;
}

@input('Um novo prazo para uma exigência.')
class ProrrogarExigenciaInput extends EncerrarExigenciaInput {
  @field(() => DataScalar, 'O novo último dia.')
  ate!: Data;
}

@Resolver(() => Exigencia)
export class ExigenciasResolver {
  @mutation(
    () => ProcessoPayload,
    TRAMITAR,
    'Intima o interessado a esclarecer ou a enviar algo. O processo espera por ele.',
  )
  fazerExigencia(@Ctx() context: Context, @inputArg(() => FazerExigenciaInput) pedido: FazerExigenciaInput) {
    return agirNoProcesso(context, 'fazerExigencia', pedido, fazerExigencia);
  }

  @mutation(
    () => ProcessoPayload,
    TRAMITAR,
    'Responde a uma exigência, no portal ou no atendimento. Fora do prazo, fica anotado.',
  )
  async responderExigencia(
    @Ctx() context: Context,
    @inputArg(() => ResponderExigenciaInput) pedido: ResponderExigenciaInput,
  ) {
    return processoPayload(
      context,
      await context.act('responderExigencia', pedido, (act) => responderExigencia(act, pedido)),
    );
  }

  @mutation(
    () => ProcessoPayload,
    TRAMITAR,
    'Encerra uma exigência que não foi atendida, ou que não é mais necessária.',
  )
  async encerrarExigencia(
    @Ctx() context: Context,
    @inputArg(() => EncerrarExigenciaInput) pedido: EncerrarExigenciaInput,
  ) {
    return processoPayload(
      context,
      await context.act('encerrarExigencia', pedido, (act) => encerrarExigencia(act, pedido)),
    );
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Dá mais tempo para atender a uma exigência.')
  async prorrogarExigencia(
    @Ctx() context: Context,
    @inputArg(() => ProrrogarExigenciaInput) pedido: ProrrogarExigenciaInput,
  ) {
    return processoPayload(
      context,
      await context.act('prorrogarExigencia', pedido, (act) => prorrogarExigencia(act, pedido)),
    );
  }

  @resolved(() => Andamento, 'O que foi pedido.')
  andamento(@Root() { andamentoId }: Exigencia, @Ctx() context: Context) {
    return context.load(andamentoPorId, andamentoId);
  }

  @resolved(() => Andamento, 'A resposta do interessado.', { nullable: true })
  resposta(@Root() { respostaId }: Exigencia, @Ctx() context: Context) {
    return respostaId && context.load(andamentoPorId, respostaId);
  }
}
