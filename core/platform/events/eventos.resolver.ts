import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { entradaInvalida } from '../../kernel/index.js';
import { read, type Tx } from '../database/transaction.js';
import { connectionOf, PageArgs, pageOf, pageSize } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { field, INHERITED, optional, optionalArg, output, query, resolved } from '../graphql/decorators.js';
import { InstanteScalar, JsonScalar } from '../graphql/scalars.js';
import { follow, subscription } from '../graphql/subscription.js';
import { sql } from '../database/sql.js';
import { EVENTOS, type EventoPublicado, type TipoDeEvento } from './catalogo.js';
import { allowedKinds, FiltroDeEventos, heardBy, READ_EVENTS, readTributo, TIPOS } from './filtro.js';
import { eventRange, readEvents } from './outbox.js';
import { topics } from './signals.js';

const PULLED_AT_ONCE = 200;
const DESCRICAO_DOS_TIPOS = `Só estes tipos, dentre ${TIPOS.map((tipo) => `\`${tipo}\``).join(', ')}.`;

@output('Algo que aconteceu. Traz ids e valores, nunca dados pessoais.', READ_EVENTS)
export class Evento {
  @field(() => ID, 'O identificador, o mesmo em toda entrega.')
  id!: string;

  @field(() => String, 'O que aconteceu, como `pagamento.recebido`.')
  tipo!: TipoDeEvento;

  @field(() => Int, 'A versão da forma de `dados`.')
  versao!: number;

  @field(() => InstanteScalar, 'Quando aconteceu.')
  ocorridoEm!: Date;

  @field(() => JsonScalar, 'Os dados, como estavam naquele momento.')
  dados!: Record<string, unknown>;

  numero!: bigint;
}

@ArgsType()
export class CursorArgs {
  @optional(
    () => String,
    'Começa depois deste cursor; `"0"` é o evento mais antigo que está guardado. Se omitido, só o que acontecer de agora em diante.',
  )
  after?: string | null;

  @optional(() => FiltroDeEventos, 'Quais receber.')
  filtro?: FiltroDeEventos | null;
}

const FROM_THE_START = '0';

export async function readCursor(tx: Tx, text: string): Promise<bigint> {
  if (text === FROM_THE_START) return (await eventRange(tx)).oldest;
  if (/^\d{1,18}$/.test(text)) return BigInt(text);
  throw entradaInvalida('after', `"${text}" não é um cursor. Use o "cursor" do último evento recebido.`);
}

/** The source of every subscription to events. */
export async function followEvents(
  context: Context,
  { after, tipos, filtro }: CursorArgs & { tipos?: readonly string[] | null },
) {
  const tributo = await read(context.session, (tx) => readTributo(tx, filtro?.tributo));
  let position = await read(context.session, async (tx) =>
    typeof after === 'string' ? readCursor(tx, after) : (await eventRange(tx)).newest,
  );
  return follow<EventoPublicado>(
    context,
    topics.events(context.session.tenant.id),
    async (tx) => {
      const wanted = heardBy(tx.actor, tipos, { ...filtro, tributo });
      const { events, cursor } = await readEvents(tx, position, wanted, PULLED_AT_ONCE);
      position = cursor;
      return { values: events, next: events.length === PULLED_AT_ONCE ? 'more' : 'wait' };
    },
    (event) => EVENTOS[event.tipo].permissao,
  );
}

@output('Uma espécie de evento.', INHERITED, 'TipoDeEvento')
class EspecieDeEvento {
  @field(() => String, 'O nome, como `pagamento.recebido`.')
  tipo!: string;

  @field(() => String, 'O que aconteceu, em palavras.')
  descricao!: string;
}

const EventoConnection = connectionOf(Evento);

@Resolver(() => Evento)
export class EventosResolver {
  @query(() => EventoConnection, READ_EVENTS, 'Os eventos guardados, em ordem. Os cursores são os das assinaturas.')
  async eventos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('tipos', () => [String], DESCRICAO_DOS_TIPOS) tipos?: string[] | null,
    @optionalArg('filtro', () => FiltroDeEventos, 'Quais listar.') filtro?: FiltroDeEventos | null,
  ) {
    const tx = await context.tx();
    const tributo = await readTributo(tx, filtro?.tributo);
    const wanted = heardBy(tx.actor, tipos, { ...filtro, tributo });
    const after = await readCursor(tx, page.after ?? FROM_THE_START);
    const { events } = await readEvents(tx, after, wanted, pageSize(page) + 1);
    return pageOf(
      page,
      events,
      (event) => String(event.numero),
      () => tx.count(sql`evento where ${wanted}`),
    );
  }

  @query(() => [EspecieDeEvento], READ_EVENTS, 'As espécies de evento que quem pergunta pode receber.')
  tiposDeEvento(@Ctx() { session }: Context) {
    return allowedKinds(session.actor, null).map((tipo) => ({ tipo, ...EVENTOS[tipo] }));
  }

  @resolved(() => String, 'A posição do evento na sequência do município. Guarde-a para continuar de onde parou.')
  cursor(@Root() { numero }: Evento) {
    return String(numero);
  }

  @subscription(() => Evento, READ_EVENTS, 'Cada evento, em ordem e sem perdas, a partir de um cursor.', followEvents)
  eventoPublicado(
    @Root() evento: Evento,
    @Args(() => CursorArgs) _cursor: CursorArgs,
    @optionalArg('tipos', () => [String], DESCRICAO_DOS_TIPOS) _tipos?: string[],
  ) {
    return evento;
  }
}
