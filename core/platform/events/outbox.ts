import { Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { takeNumbers } from '../database/counter.js';
import { sql, type Sql } from '../database/sql.js';
import { write, type Session, type Tx } from '../database/transaction.js';
import { Hook } from '../hooks.js';
import { newId } from '../ids.js';
import { EVENTOS, type DadosDosEventos, type EventoPublicado, type TipoDeEvento } from './catalogo.js';
import { signal, topics } from './signals.js';

export const EVENT_SEQUENCE = 'evento';
export const RETENTION_DAYS = 90;
const NUMBERED_AT_ONCE = 10_000;

/** Runs when the town's log has grown. */
export const eventsPublished = new Hook<null, Tx>();

/** Writes events in the act's own transaction: they exist if and only if the act does. */
export async function emit<Tipo extends TipoDeEvento>(
  act: Act,
  tipo: Tipo,
  events: readonly DadosDosEventos[Tipo][],
): Promise<void> {
  if (events.length === 0) return;
  const { versao } = EVENTOS[tipo];
  const ocorridoEm = act.agora.toISOString();
  await insertRows(
    act,
    'evento_pendente',
    events.map((dados) => ({ id: newId(), tipo, versao, ocorridoEm, dados })),
  );
  await signal(act, topics.work);
}

/**
 * Moves committed events from the outbox to the town's numbered log. Numbers are given after commit, one dispatcher at
 * a time, so a subscriber who has seen number n can never be sent a lower one by a transaction that committed late.
 */
export async function publishEvents(session: Session): Promise<void> {
  for (let moved = NUMBERED_AT_ONCE; moved === NUMBERED_AT_ONCE;) {
    moved = await write(session, async (tx) => {
      const next = await takeNumbers(tx, EVENT_SEQUENCE, 0);
      const { count } = await tx.one<{ count: number }>(sql`
        with saida as (
          delete from evento_pendente
          where ctid = any(array(select ctid from evento_pendente order by id limit ${NUMBERED_AT_ONCE}))
          returning id, tipo, versao, ocorrido_em, dados
        ), entrada as (
          insert into evento (numero, id, tipo, versao, ocorrido_em, dados)
          select ${next}::bigint - 1 + row_number() over (order by id), saida.* from saida
        )
        select count(*)::int from saida`);
      if (count === 0) return 0;
      await takeNumbers(tx, EVENT_SEQUENCE, count);
      await forgetOldEvents(tx);
      await eventsPublished.run(tx, null);
      await signal(tx, topics.events(tx.tenant.id));
      return count;
    });
  }
}

/** Trims the start of the log, but never past what a plugin has still to handle. */
async function forgetOldEvents(tx: Tx): Promise<void> {
  await tx.query(sql`
    delete from evento
    where numero < (select min(numero) + ${2 * NUMBERED_AT_ONCE} from evento)
      and numero <= coalesce((select min(cursor) from consumidor), numero)
      and publicado_em < now() - make_interval(days => ${RETENTION_DAYS})`);
}

export interface EventRange {
  /** The oldest cursor that can still be resumed. */
  oldest: bigint;
  newest: bigint;
}

export function eventRange(tx: Tx): Promise<EventRange> {
  return tx.one(sql`
    select coalesce((select min(numero) - 1 from evento), ultimo) as oldest, ultimo as newest
    from (select coalesce((select valor from contador where nome = ${EVENT_SEQUENCE}), 0) as ultimo) c`);
}

/** The next events that are `matching` a filter after a cursor, and the cursor to go on from. */
export async function readEvents(
  tx: Tx,
  after: bigint,
  wanted: Sql,
  limit: number,
): Promise<{ events: EventoPublicado[]; cursor: bigint }> {
  const { oldest, newest } = await eventRange(tx);
  if (after < oldest) {
    const message = `O cursor ${after} expirou: os eventos ficam guardados por ${RETENTION_DAYS} dias. O mais antigo é ${oldest}.`;
    throw new Recusa('CURSOR_EXPIRADO', message, 'after');
  }
  if (after > newest) {
    throw new Recusa(
      'ENTRADA_INVALIDA',
      `O cursor ${after} não existe neste município. O último é ${newest}.`,
      'after',
    );
  }
  const events = await tx.query<EventoPublicado>(sql`
    select id, numero, tipo, versao, ocorrido_em, dados from evento
    where numero > ${after} and numero <= ${newest} and ${wanted} order by numero limit ${limit}`);
  return { events, cursor: events[limit - 1]?.numero ?? newest };
}
