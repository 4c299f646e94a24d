import { Ctx, Int, Resolver } from 'type-graphql';
import type { Mes } from '../../kernel/index.js';
import {
  field,
  input,
  inputArg,
  MesScalar,
  mutation,
  output,
  payloadOf,
  query,
  type Context,
} from '../../platform/index.js';
import { definirEncerramentoAutomatico, lerEncerramentoAutomatico } from './encerramento-automatico.js';
import { CONFIGURAR_DECLARACOES, VER_DECLARACOES } from './mes.js';

const DESCRICAO = 'Quando se encerra sozinho o mês que tem movimento e que ninguém encerrou.';

@output(DESCRICAO, VER_DECLARACOES)
@input(DESCRICAO, 'DefinirEncerramentoAutomaticoInput')
class EncerramentoAutomatico {
  @field(() => Boolean, 'Se está ligado.')
  encerrarSozinho!: boolean;

  @field(() => Int, 'De -28 a 90. Um número negativo é antes do vencimento.')
  diasAposOVencimento!: number;

  @field(() => MesScalar, 'A primeira competência. As anteriores foram cobradas em outro sistema.')
  primeiroMes!: Mes;
}

const Payload = payloadOf('DefinirEncerramentoAutomatico', 'encerramentoAutomatico', () => EncerramentoAutomatico);

@Resolver()
export class EncerramentoAutomaticoResolver {
  @query(() => EncerramentoAutomatico, VER_DECLARACOES, DESCRICAO)
  async encerramentoAutomatico(@Ctx() context: Context) {
    return lerEncerramentoAutomatico(await context.tx());
  }

  @mutation(() => Payload, CONFIGURAR_DECLARACOES, 'Muda o encerramento automático, que roda logo em seguida.')
  async definirEncerramentoAutomatico(
    @Ctx() context: Context,
    @inputArg(() => EncerramentoAutomatico) pedido: EncerramentoAutomatico,
  ) {
    await context.act('definirEncerramentoAutomatico', pedido, (act) => definirEncerramentoAutomatico(act, pedido));
    return { encerramentoAutomatico: await lerEncerramentoAutomatico(await context.tx()) };
  }
}
