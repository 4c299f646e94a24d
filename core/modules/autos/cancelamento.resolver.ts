import { Ctx, ID, Resolver } from 'type-graphql';
import { encontrado } from '../../kernel/index.js';
import { field, input, inputArg, mutation, type Context } from '../../platform/index.js';
import { AjustePayload, PedidoDeAjuste, responderAjuste } from '../ajustes/index.js';
import { autoLegivelPorId } from './auto.js';
import { cancelamentoDeAuto } from './cancelar.js';
import { CANCELAR_AUTOS } from './permissoes.js';

@input('O auto a cancelar.')
class CancelarAutoInput extends PedidoDeAjuste {
  @field(() => ID, 'O auto.')
  autoId!: string;
}

@Resolver()
export class CancelamentoDeAutoResolver {
  @mutation(() => AjustePayload, CANCELAR_AUTOS, 'Cancela um auto inteiro, antes ou depois da ciência. É um ajuste.')
  async cancelarAuto(@Ctx() context: Context, @inputArg(() => CancelarAutoInput) pedido: CancelarAutoInput) {
    // Whoever asks must see the case. Whoever approves need not.
    encontrado(await context.load(autoLegivelPorId, pedido.autoId), 'o auto', 'autoId');
    return responderAjuste(context, 'cancelarAuto', cancelamentoDeAuto, pedido);
  }
}
