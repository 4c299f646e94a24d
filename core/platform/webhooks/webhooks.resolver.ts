import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { exigirSomenteUm, garantido, type Centavos, type Data } from '../../kernel/index.js';
import { sql, when } from '../database/sql.js';
import { readCursor } from '../events/eventos.resolver.js';
import { matching } from '../events/filtro.js';
import { connectionOf, NEWEST_FIRST, PageArgs, paginate, under } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import {
  arg,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  payloadOf,
  query,
  resolved,
} from '../graphql/decorators.js';
import { DataScalar, DinheiroScalar } from '../graphql/scalars.js';
import {
  cursorBefore,
  mudarEstadoDoWebhook,
  reposicionarWebhook,
  salvarWebhook,
  trocarSegredoDoWebhook,
} from './manage-webhooks.js';
import { reenviarEntrega, testarWebhook } from './send-by-hand.js';
import { Entrega, MANAGE_WEBHOOKS, Webhook, webhookPorId } from './webhook.js';

@input('Um webhook, novo ou alterado.')
class SalvarWebhookInput {
  @optional(() => ID, 'O webhook a alterar. Omita-o para criar um.')
  id?: string | null;

  @field(() => String, 'De quem é, ou para que serve.')
  nome!: string;

  @field(() => String, 'Para onde enviar. Quem opera a instalação diz aonde se pode chegar.')
  url!: string;

  @field(() => [String], 'Os tipos de evento, dentre os de `tiposDeEvento`.')
  tipos!: string[];

  @optional(() => String, 'Só os eventos deste tributo.')
  tributo?: string | null;

  @optional(() => DinheiroScalar, 'Só os eventos deste valor, ou de um maior.')
  valorMinimo?: Centavos | null;
}

@input('Um webhook.')
class WebhookInput {
  @field(() => ID, 'O webhook.')
  id!: string;
}

@input('De onde um webhook deve continuar. Dê `after` ou `desde`.')
class ReposicionarWebhookInput extends WebhookInput {
  @optional(() => String, 'Depois deste cursor; `"0"` é o evento mais antigo que está guardado.')
  after?: string | null;

  @optional(() => DataScalar, 'Do primeiro evento deste dia.')
  desde?: Data | null;
}

@input('Uma tentativa cujo evento deve ir de novo.')
class ReenviarEntregaInput {
  @field(() => ID, 'A entrega.')
  id!: string;
}

@output('O resultado da operação.', INHERITED)
class WebhookPayload {
  @field(() => Webhook, 'O webhook.')
  webhook!: Webhook;

  @optional(() => String, 'O segredo que assina, quando é novo. Não pode ser consultado depois.')
  segredo!: string | null;
}

const EntregaPayload = payloadOf('Entrega', 'entrega', () => Entrega);
const EntregaConnection = connectionOf(Entrega);

const payload = async (context: Context, id: string, segredo: string | null = null) => ({
  webhook: await context.load(webhookPorId, id),
  segredo,
});

async function mudar(context: Context, tipo: string, pedido: WebhookInput, estado: Webhook['estado']) {
  await context.act(tipo, pedido, (act) => mudarEstadoDoWebhook(act, pedido.id, estado));
  return payload(context, pedido.id);
}

@Resolver(() => Webhook)
export class WebhooksResolver {
  @query(() => [Webhook], MANAGE_WEBHOOKS, 'Os webhooks do município.')
  async webhooks(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from webhook where estado <> 'excluido' order by nome, id`);
  }

  @query(() => Webhook, MANAGE_WEBHOOKS, 'Um webhook, pelo id.', { nullable: true })
  webhook(@Ctx() context: Context, @arg('id', () => ID, 'O webhook.') id: string) {
    return context.load(webhookPorId, id);
  }

  @resolved(() => String, 'O cursor do último evento entregue ou pulado.')
  cursor(@Root() { cursor }: Webhook) {
    return String(cursor);
  }

  @resolved(() => Int, 'Quantos eventos esperam para ir.')
  async pendentes(@Root() webhook: Webhook, @Ctx() context: Context) {
    const { cursor, tipos } = webhook;
    return (await context.tx()).count(sql`evento where numero > ${cursor} and ${matching(tipos, webhook)}`);
  }

  @resolved(() => EntregaConnection, 'Cada tentativa dos últimos 90 dias, da última para a primeira.')
  entregas(
    @Root() { id }: Webhook,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('aceita', () => Boolean, 'Só as aceitas, ou só as que falharam.') aceita?: boolean | null,
  ) {
    const where = [when(aceita, (sim) => sql`t.aceita = ${sim}`)];
    return paginate(context, page, { from: sql`entrega t`, where, order: NEWEST_FIRST, scope: under('webhookId', id) });
  }

  @mutation(
    () => WebhookPayload,
    MANAGE_WEBHOOKS,
    'Cria um webhook, que recebe o que acontecer dali em diante, ou altera um.',
  )
  async salvarWebhook(@Ctx() context: Context, @inputArg(() => SalvarWebhookInput) pedido: SalvarWebhookInput) {
    const { id, segredo } = await context.act('salvarWebhook', pedido, (act) => salvarWebhook(act, pedido));
    return payload(context, id, segredo);
  }

  @mutation(() => WebhookPayload, MANAGE_WEBHOOKS, 'Para as entregas. Os eventos esperam por até 90 dias.')
  pausarWebhook(@Ctx() context: Context, @inputArg(() => WebhookInput) pedido: WebhookInput) {
    return mudar(context, 'pausarWebhook', pedido, 'pausado');
  }

  @mutation(() => WebhookPayload, MANAGE_WEBHOOKS, 'Continua de onde parou, já, sem esperar a próxima tentativa.')
  retomarWebhook(@Ctx() context: Context, @inputArg(() => WebhookInput) pedido: WebhookInput) {
    return mudar(context, 'retomarWebhook', pedido, 'ativo');
  }

  @mutation(() => WebhookPayload, MANAGE_WEBHOOKS, 'Encerra um webhook para sempre.')
  excluirWebhook(@Ctx() context: Context, @inputArg(() => WebhookInput) pedido: WebhookInput) {
    return mudar(context, 'excluirWebhook', pedido, 'excluido');
  }

  @mutation(() => WebhookPayload, MANAGE_WEBHOOKS, 'Dá um segredo novo. O antigo também assina, por mais 24 horas.')
  async trocarSegredoDoWebhook(@Ctx() context: Context, @inputArg(() => WebhookInput) pedido: WebhookInput) {
    const segredo = await context.act('trocarSegredoDoWebhook', pedido, (act) =>
      trocarSegredoDoWebhook(act, pedido.id),
    );
    return payload(context, pedido.id, segredo);
  }

  @mutation(
    () => WebhookPayload,
    MANAGE_WEBHOOKS,
    'Volta, para enviar os eventos de novo, ou avança, para pular algum.',
  )
  async reposicionarWebhook(
    @Ctx() context: Context,
    @inputArg(() => ReposicionarWebhookInput) pedido: ReposicionarWebhookInput,
  ) {
    const { id, after, desde } = pedido;
    await context.act('reposicionarWebhook', pedido, (act) =>
      reposicionarWebhook(act, id, () => {
        exigirSomenteUm({ after, desde });
        return desde ? cursorBefore(act, desde) : readCursor(act, garantido(after));
      }),
    );
    return payload(context, id);
  }

  @mutation(() => EntregaPayload, MANAGE_WEBHOOKS, 'Envia agora um evento do tipo `teste`, e diz o que houve.')
  async testarWebhook(@Ctx() context: Context, @inputArg(() => WebhookInput) { id }: WebhookInput) {
    return { entrega: await testarWebhook(await context.release(), id) };
  }
}

@Resolver(() => Entrega)
export class EntregasResolver {
  @resolved(() => String, 'O cursor do evento; nulo em um teste.', { nullable: true })
  cursor(@Root() { numero }: Entrega) {
    return numero === null ? null : String(numero);
  }

  @mutation(() => EntregaPayload, MANAGE_WEBHOOKS, 'Envia de novo um só evento, agora e fora da ordem.')
  async reenviarEntrega(@Ctx() context: Context, @inputArg(() => ReenviarEntregaInput) { id }: ReenviarEntregaInput) {
    return { entrega: await reenviarEntrega(await context.release(), id) };
  }
}
