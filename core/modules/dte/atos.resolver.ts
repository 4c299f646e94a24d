import { Ctx, ID, Resolver } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  enumOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  type Context,
} from '../../platform/index.js';
import { AnexoInput } from '../pecas/index.js';
import { abrirComunicacao, registrarCiencia, type PedidoDeCiencia } from './ciencia/abrir.js';
import { FORMAS_EXTERNAS } from './ciencia/ciencia.js';
import { Comunicacao, comunicacaoPorId } from './comunicacao.js';
import { ENVIAR_PELO_DTE } from './permissoes.js';
import { responderComunicacao, type PedidoDeResposta } from './responder.js';

export const FormaExternaEnum = enumOf(
  'FormaDeCienciaExterna',
  'Como uma mensagem chegou, fora do DT-e.',
  FORMAS_EXTERNAS,
);

@input('Uma mensagem.')
class AbrirComunicacaoInput {
  @field(() => ID, 'A mensagem.')
  comunicacaoId!: string;
}

@input('Uma resposta.')
class ResponderComunicacaoInput extends Idempotente implements PedidoDeResposta {
  @field(() => ID, 'A mensagem.')
  comunicacaoId!: string;

  @field(() => String, 'O texto.')
  texto!: string;

  @optional(() => [AnexoInput], 'Os anexos.')
  anexos?: AnexoInput[] | null;
}

@input('Uma ciência dada fora do DT-e.')
class RegistrarCienciaInput extends Idempotente implements PedidoDeCiencia {
  @field(() => ID, 'A mensagem.')
  comunicacaoId!: string;

  @field(() => FormaExternaEnum, 'Como.')
  forma!: PedidoDeCiencia['forma'];

  @field(() => DataScalar, 'O dia em que se tem por dada. Os prazos contam dele.')
  dia!: Data;

  @field(() => String, 'Quem recebeu, ou o que o prova: o número do AR, a edição do diário.')
  quem!: string;
}

export const ComunicacaoPayload = payloadOf('Comunicacao', 'comunicacao', () => Comunicacao);

export const comunicacaoPayload = async (context: Context, id: string) => ({
  comunicacao: await context.load(comunicacaoPorId, id),
});

@Resolver()
export class AtosDoDteResolver {
  @mutation(
    () => ComunicacaoPayload,
    ENVIAR_PELO_DTE,
    'Para o contribuinte, abre a mensagem e dá ciência dela. Para a prefeitura, marca as respostas como lidas.',
  )
  async abrirComunicacao(
    @Ctx() context: Context,
    @inputArg(() => AbrirComunicacaoInput) pedido: AbrirComunicacaoInput,
  ) {
    await context.act('abrirComunicacao', pedido, (act) => abrirComunicacao(act, pedido.comunicacaoId));
    return comunicacaoPayload(context, pedido.comunicacaoId);
  }

  @mutation(() => ComunicacaoPayload, ENVIAR_PELO_DTE, 'Escreve na conversa de uma mensagem.')
  async responderComunicacao(
    @Ctx() context: Context,
    @inputArg(() => ResponderComunicacaoInput) pedido: ResponderComunicacaoInput,
  ) {
    await context.act('responderComunicacao', pedido, (act) => responderComunicacao(act, pedido));
    return comunicacaoPayload(context, pedido.comunicacaoId);
  }

  @mutation(() => ComunicacaoPayload, ENVIAR_PELO_DTE, 'Registra a ciência dada em mãos, por carta ou por edital.')
  async registrarCiencia(
    @Ctx() context: Context,
    @inputArg(() => RegistrarCienciaInput) pedido: RegistrarCienciaInput,
  ) {
    await context.act('registrarCiencia', pedido, (act) => registrarCiencia(act, pedido));
    return comunicacaoPayload(context, pedido.comunicacaoId);
  }
}
