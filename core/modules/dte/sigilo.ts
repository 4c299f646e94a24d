// Which members of staff, and which systems, may read a message. What a taxpayer may is in the openings.
import { encontrado } from '../../kernel/index.js';
import {
  can,
  readableRows,
  Registry,
  sectorOf,
  sql,
  type Act,
  type Session,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { ABERTA, comunicacoesOnde, lerComunicacoes, travarComunicacoes, type Comunicacao } from './comunicacao.js';
import { VER_DTE, VER_TODO_O_DTE } from './permissoes.js';

/** A kind of record whose messages are read only by those who may read the record. */
export interface ReferenciaSigilosa {
  readonly tipo: string;
  legivel(session: Session, id: Sql): Sql;
}

export const referenciasSigilosas = new Registry<ReferenciaSigilosa>();

/** A condition on the `comunicado` named `m`. A system reads only what it sent. */
export function comunicadoLegivel(session: Session): Sql {
  const { app, actor } = session;
  if (actor.tipo === 'CIDADAO' || can(actor, VER_TODO_O_DTE)) return sql`true`;
  const seu = sql`m.remetente_id = ${actor.id}::uuid`;
  const avulso = actor.tipo === 'TOKEN' ? seu : sql`(not m.reservado or ${seu} or m.setor_id = ${sectorOf(actor)})`;
  return referenciasSigilosas.of(app).reduce(
    (senao, referencia) => sql`case when m.referencia_tipo = ${referencia.tipo}
      then ${referencia.legivel(session, sql`m.referencia_id`)} else ${senao} end`,
    avulso,
  );
}

/** On the rows `t` and `m`, for staff and taxpayers alike. */
export const comunicacaoLegivel = (session: Session): Sql =>
  sql`${readableRows(session, 'comunicacao', VER_DTE)} and ${comunicadoLegivel(session)}`;

export const comunicacaoLegivelPorId = comunicacoesOnde(comunicadoLegivel);

/** One such message whose content the actor may have now. For a taxpayer, that is once it is open. */
export async function comOTeorAVista(tx: Tx, qual: Sql): Promise<Comunicacao | undefined> {
  const aberta = tx.actor.tipo === 'CIDADAO' ? ABERTA : sql`true`;
  return (await lerComunicacoes(tx, sql`${qual} and ${aberta} and ${comunicacaoLegivel(tx)} limit 1`))[0];
}

export async function travarComunicacao(act: Act, id: string): Promise<Comunicacao> {
  const [comunicacao] = await travarComunicacoes(act, sql`t.id = ${id} and ${comunicacaoLegivel(act)}`);
  return encontrado(comunicacao, 'a mensagem', 'comunicacaoId');
}
