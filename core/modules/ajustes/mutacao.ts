// What the mutation of every kind shares: the justification, the preview and the payload.
import type { Centavos } from '../../kernel/index.js';
import {
  DinheiroScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  optional,
  output,
  rehearse,
  sharedFields,
  type Act,
  type Context,
} from '../../platform/index.js';
import { Ajuste, ajustePorId } from './ajuste.js';
import { DIAS_QUE_SE_SOMAM } from './limites.js';
import { proporAjuste, type Previa, type Proposta } from './pedir-ajuste.js';
import type { TipoDeAjuste } from './tipo-de-ajuste.js';

@input('O que todo pedido de ajuste traz.')
export abstract class PedidoDeAjuste extends Idempotente {
  @optional(() => String, 'Por que se pede. Obrigatório, a não ser com `simular`.')
  motivo?: string | null;

  @optional(() => String, 'A lei ou a decisão que o autoriza. Alguns tipos a exigem.')
  fundamento?: string | null;

  @optional(() => String, 'O número do processo.')
  processo?: string | null;

  @optional(() => Boolean, 'Só confere o pedido e devolve a `previa`. Nada é gravado.')
  simular?: boolean | null;
}

@output('O que um ajuste faz, e se depende de uma segunda pessoa.', INHERITED)
export class PreviaDoAjuste implements Previa {
  @field(() => DinheiroScalar, 'O valor em jogo.')
  valor!: Centavos;

  @field(() => [String], 'O efeito, em frases.')
  efeito!: readonly string[];

  @optional(() => DinheiroScalar, 'O limite do seu tipo, se há um.')
  limite!: Centavos | null;

  @field(
    () => DinheiroScalar,
    `O que este tipo já fez sem aprovação, em ${DIAS_QUE_SE_SOMAM} dias, aos mesmos contribuintes ou imóveis. Conta para o limite.`,
  )
  jaAjustado!: Centavos;

  @field(() => Boolean, 'Se fica à espera de aprovação.')
  exigeAprovacao!: boolean;
}

/** For a kind whose payload says more. */
@sharedFields()
export abstract class CamposDoAjuste {
  @optional(() => Ajuste, 'O ajuste, efetivado ou pendente. Nulo com `simular`.')
  ajuste?: Ajuste;

  @field(() => PreviaDoAjuste, 'O que ele fez, ou fará.')
  previa!: Previa;
}

@output('O resultado de um pedido de ajuste.', INHERITED)
export class AjustePayload extends CamposDoAjuste {}

export async function responderProposta(
  context: Context,
  operacao: string,
  input: PedidoDeAjuste,
  propor: (act: Act) => Promise<Proposta>,
): Promise<AjustePayload> {
  if (input.simular) return { previa: (await rehearse(await context.release(), propor)).previa };
  const { id, previa } = await context.act(operacao, input, async (act) => {
    const proposta = await propor(act);
    return { id: (await proposta.registrar(input)).id, previa: proposta.previa };
  });
  return { ajuste: await context.load(ajustePorId, id), previa };
}

/** The whole body of a kind's mutation. The kind's `Pedido` is what `input` adds to `PedidoDeAjuste`. */
export function responderAjuste<Pedido, Resultado>(
  context: Context,
  operacao: string,
  tipo: TipoDeAjuste<Pedido, Resultado>,
  input: PedidoDeAjuste & NoInfer<Pedido>,
): Promise<AjustePayload> {
  const { chaveIdempotencia, motivo, fundamento, processo, simular, ...pedido } = input;
  return responderProposta(context, operacao, input, (act) => proporAjuste(act, tipo, pedido as Pedido));
}
