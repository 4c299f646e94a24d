import { ID, Int } from 'type-graphql';
import type { Centavos } from '../../kernel/index.js';
import type { TipoDeEvento } from '../events/catalogo.js';
import { rowBy } from '../graphql/batches.js';
import { enumOf, field, optional, output } from '../graphql/decorators.js';
import { DinheiroScalar, InstanteScalar } from '../graphql/scalars.js';

export const MANAGE_WEBHOOKS = 'webhooks.gerenciar';

const ESTADOS = {
  ativo: 'Recebe os eventos.',
  pausado: 'Um servidor o pausou. Os eventos esperam.',
  suspenso: 'Falhou por três dias seguidos. Os eventos esperam.',
  excluido: 'Foi excluído.',
};
const EstadoEnum = enumOf('EstadoDoWebhook', 'Se um webhook está recebendo.', ESTADOS);

@output('Um endereço de outro sistema, a que os eventos são enviados um a um, em ordem e assinados.', MANAGE_WEBHOOKS)
export class Webhook {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'De quem é, ou para que serve.')
  nome!: string;

  @field(() => String, 'Para onde vai cada POST.')
  url!: string;

  @field(() => [String], 'Os tipos de evento que recebe.')
  tipos!: TipoDeEvento[];

  @optional(() => String, 'Só os eventos deste tributo.')
  tributo!: string | null;

  @optional(() => DinheiroScalar, 'Só os eventos deste valor, ou de um maior.')
  valorMinimo!: Centavos | null;

  @field(() => EstadoEnum, 'Se está recebendo.')
  estado!: keyof typeof ESTADOS;

  @field(() => Int, 'Quantas vezes seguidas a entrega do próximo evento falhou.')
  falhas!: number;

  @optional(() => InstanteScalar, 'Quando será a próxima tentativa, depois de uma falha.')
  tentarEm!: Date | null;

  cursor!: bigint;
  /** Encrypted. */
  segredo!: string;
  segredoAnterior!: string | null;
  anteriorValeAte!: Date | null;
}

export const webhookPorId = rowBy<Webhook>('webhook');

@output('Uma tentativa de entregar um evento a um webhook.', MANAGE_WEBHOOKS)
export class Entrega {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => ID, 'O evento, como foi no cabeçalho `webhook-id`.')
  eventoId!: string;

  @field(() => String, 'O tipo do evento.')
  tipo!: string;

  @field(() => String, 'Para onde foi.')
  url!: string;

  @field(() => InstanteScalar, 'Quando começou.')
  tentadaEm!: Date;

  @field(() => Int, 'Quanto durou.')
  milissegundos!: number;

  @optional(() => Int, 'O código HTTP da resposta; nulo se não houve resposta.')
  status!: number | null;

  @field(() => String, 'O começo da resposta, ou por que não houve uma.')
  resposta!: string;

  @field(() => Boolean, 'Se a resposta foi 2xx.')
  aceita!: boolean;

  @field(() => Boolean, 'Se foi um servidor que a pediu.')
  manual!: boolean;

  numero!: bigint | null;
  webhookId!: string;
}
