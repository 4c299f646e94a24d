import { ID, Int } from 'type-graphql';
import { field, Idempotente, input, optional, type Act, type Context } from '../../platform/index.js';
import { AnexoInput } from '../pecas/index.js';
import { processoPayload } from './processo.js';
import type { SobreProcesso } from './sigilo.js';

@input('Um ato em um processo.')
export abstract class SobreProcessoInput extends Idempotente implements SobreProcesso {
  @field(() => ID, 'O processo.')
  processoId!: string;

  @optional(() => Int, 'O `passo` que se viu. Se alguém moveu o processo depois, o pedido é recusado com `CONFLITO`.')
  passo?: number | null;
}

@input('Um ato em um processo, com o seu motivo.')
export abstract class ProcessoComMotivoInput extends SobreProcessoInput {
  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('Um ato que leva um texto e anexos.')
export abstract class EscritoNoProcesso extends SobreProcessoInput {
  @field(() => String, 'O texto.')
  texto!: string;

  @optional(() => [AnexoInput], 'Os anexos.')
  anexos?: AnexoInput[] | null;
}

/** The whole body of a mutation that acts in a case and gives it back. */
export async function agirNoProcesso<Pedido extends SobreProcesso>(
  context: Context,
  operacao: string,
  pedido: Pedido,
  agir: (act: Act, pedido: Pedido) => Promise<unknown>,
) {
  await context.act(operacao, pedido, (act) => agir(act, pedido));
  return processoPayload(context, pedido.processoId);
}
