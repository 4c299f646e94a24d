import type { Act } from '../audit/act.js';
import type { Sql } from '../database/sql.js';
import type { Session, Tx } from '../database/transaction.js';
import type { QueueName } from './queues.js';

/** What a batch has to say about one of its items. */
export interface Ocorrencia {
  tipo: 'ERRO' | 'AVISO';
  /** The item, as its user knows it: an inscrição, a line of a file. */
  referencia: string;
  campo?: string | null;
  mensagem: string;
}

export interface ChunkResult<State> {
  state: State;
  /** How many items this chunk dealt with. */
  processed?: number;
  /** How many there are in all, once that is known. */
  total?: number;
  ocorrencias?: readonly Ocorrencia[];
}

/** One attempt at a Tarefa, which may start from another attempt's checkpoint. */
export interface Run<Input, State> {
  readonly session: Session;
  readonly tarefaId: string;
  readonly input: Input;
  /** The checkpoint: what the last committed chunk returned. */
  readonly state: State;
  /** Commits `work` and the checkpoint that it returns together. `work` may be run again, so it must not change `state`. */
  chunk(work: (act: Act) => Promise<ChunkResult<State>>): Promise<void>;
}

/** A kind of long work. */
export interface Job<Input, State> {
  readonly tipo: string;
  readonly queue: Exclude<QueueName, 'events' | 'deliveries' | 'messages' | 'routines'>;
  /** Who may see, cancel and resume its Tarefas, and fetch their files. */
  readonly permissao: string;
  /** Narrows that to some of its Tarefas: a condition on the row `t`. */
  visible?(session: Session): Sql;
  /** What its users call it. A job with no title is routine that nobody asked for, and stays off their list. */
  title?(input: Input, session: Session): string | Promise<string>;
  /** Whether the Tarefas that ended well after a failed one did its work. By default, one of the same title does. */
  isRedone?(tx: Tx, input: Input, later: readonly State[]): Promise<boolean>;
  readonly initial: State;
  run(run: Run<Input, State>): Promise<void>;
}

export type AnyJob = Job<unknown, unknown>;
