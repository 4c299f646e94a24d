import { Recusa } from '../../kernel/index.js';
import type { Actor } from '../access/actor.js';
import { continueAct, type Act } from '../audit/act.js';
import { insertRows } from '../database/bulk.js';
import { pack, unpack } from '../database/json.js';
import { sql, type Sql } from '../database/sql.js';
import { read, write, type Session, type Tx } from '../database/transaction.js';
import { signal, topics } from '../events/signals.js';
import { newId } from '../ids.js';
import type { ChunkResult, Run } from './job.js';
import { jobOf, type Tarefa } from './tarefa.js';

/** An attempt that has been silent for this long is taken for dead. If it was only slow, it can no longer commit. */
const LEASE_SECONDS = 15;
const HEARTBEAT_MS = 3000;
const MAX_ATTEMPTS_WITHOUT_PROGRESS = 6;

const renewLease = sql`disponivel_em = clock_timestamp() + make_interval(secs => ${LEASE_SECONDS})`;

/** This attempt must stop, through no fault of the Tarefa: it was cancelled or taken over, or the process is leaving. */
class Interrupted extends Error {}

class Attempt implements Run<unknown, unknown> {
  readonly tarefaId: string;
  readonly input: unknown;
  state: unknown;

  constructor(
    readonly session: Session,
    private readonly tarefa: Tarefa,
    private readonly stop?: AbortSignal,
  ) {
    this.tarefaId = tarefa.id;
    this.input = unpack(tarefa.entrada);
    this.state = unpack(tarefa.checkpoint);
  }

  async chunk(work: (act: Act) => Promise<ChunkResult<unknown>>): Promise<void> {
    if (this.stop?.aborted) throw new Interrupted();
    const { tarefaId } = this;
    this.state = await continueAct(this.session, this.tarefa.atoId, async (act) => {
      const { state, processed = 0, total, ocorrencias = [] } = await work(act);
      const rows = ocorrencias.map((one) => ({ tarefaId, id: newId(), ...one, campo: one.campo }));
      await insertRows(act, 'ocorrencia', rows);
      const progress = sql`
        checkpoint = ${pack(state)}, processados = processados + ${processed}, total = coalesce(${total}, total),
        tentativas = 0, ${renewLease}`;
      if (!(await this.update(act, progress))) throw new Interrupted();
      return state;
    });
  }

  async finish(): Promise<void> {
    await write(this.session, async (tx) => {
      await tx.query(sql`delete from rascunho where tarefa_id = ${this.tarefaId}`);
      if (!(await this.update(tx, sql`estado = 'CONCLUIDA', encerrada_em = ${tx.agora}`))) throw new Interrupted();
    });
  }

  async set(changes: Sql): Promise<void> {
    await write(this.session, (tx) => this.update(tx, changes));
  }

  /** The fence: only the newest attempt's changes take, and with them the rest of its transaction. */
  private async update(tx: Tx, changes: Sql): Promise<boolean> {
    const { id, execucao } = this.tarefa;
    const updated = await tx.first(sql`
      update tarefa set ${changes} where id = ${id} and execucao = ${execucao} and estado = 'EXECUTANDO' returning id`);
    await signal(tx, topics.tarefa(id));
    return updated !== undefined;
  }
}

function claim(session: Session, id: string): Promise<Tarefa | undefined> {
  return write(session, (tx) =>
    tx.first<Tarefa>(sql`
      update tarefa set estado = 'EXECUTANDO', execucao = execucao + 1, tentativas = tentativas + 1, ${renewLease}
      where id = ${id} and (estado = 'PENDENTE' or (estado = 'EXECUTANDO' and disponivel_em <= now()))
      returning *`),
  );
}

/** The work is done in the name of whoever asked for it; their right to ask was checked then. */
async function asRequester(session: Session, { atoId }: Tarefa): Promise<Session> {
  const requester = await read(session, (tx) =>
    tx.one<Omit<Actor, 'permissoes'>>(
      sql`select autor_tipo as tipo, autor_id as id, autor as nome from ato where id = ${atoId}`,
    ),
  );
  return { ...session, actor: { ...session.actor, ...requester } };
}

function outcomeOf(error: unknown, { tentativas }: Tarefa, now: Date): Sql {
  if (error instanceof Interrupted) return sql`estado = 'PENDENTE', tentativas = 0, disponivel_em = now()`;
  if (error instanceof Recusa) {
    return sql`estado = 'FALHOU', erro = ${error.message}, codigo_do_erro = ${error.codigo}, encerrada_em = ${now}`;
  }
  return sql`estado = 'PENDENTE', disponivel_em = now() + make_interval(secs => ${2 ** tentativas})`;
}

/**
 * Runs a Tarefa from its checkpoint, unless it is over or in other hands. A refusal fails it; any other error sends it
 * back to the queue, for later each time, and is thrown.
 */
export async function runTarefa(session: Session, id: string, stop?: AbortSignal): Promise<void> {
  const { app, tenant } = session;
  const tarefa = await claim(session, id);
  if (!tarefa) return;
  const log = app.log.child({ tenant: tenant.slug, tarefa: id, tipo: tarefa.tipo });
  const attempt = new Attempt(await asRequester(session, tarefa), tarefa, stop);
  const heartbeat = setInterval(() => {
    attempt.set(renewLease).catch((error: unknown) => log.warn({ err: error }, 'heartbeat failed'));
  }, HEARTBEAT_MS);

  try {
    if (tarefa.tentativas > MAX_ATTEMPTS_WITHOUT_PROGRESS) {
      const message =
        'A tarefa falhou várias vezes seguidas por um erro interno, que consta do log. Retome-a depois de corrigido.';
      throw new Recusa('OPERACAO_RECUSADA', message);
    }
    await jobOf(app, tarefa.tipo).run(attempt);
    await attempt.finish();
  } catch (error) {
    await attempt.set(outcomeOf(error, tarefa, app.clock()));
    if (!(error instanceof Recusa || error instanceof Interrupted)) throw error;
  } finally {
    clearInterval(heartbeat);
  }
}
