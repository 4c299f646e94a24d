// Notice of a lançamento to whoever has joined the DT-e. It counts from the message's ciência.
import { agrupar, encontrado, garantido, idsDe, Recusa } from '../../kernel/index.js';
import { loadAll, publicAddress, sql, type Act, type Batch, type Tx } from '../../platform/index.js';
import { debitosPorLancamento, origemPorId } from '../debitos/index.js';
import { adesaoPorContribuinte, cienciasDadas, comunicar } from '../dte/index.js';
import { emitirDocumentos } from '../modelos/index.js';
import { regrasDe } from '../parametros/index.js';
import { lancamentoPorId, travarLancamentos } from './lancamento.js';
import {
  dadosDaNotificacao,
  nomeDoLancamento,
  PAPEL_DA_NOTIFICACAO,
  type LancamentoANotificar,
} from './notificacao-de-lancamento.js';
import { NOTIFICACAO_DE_LANCAMENTO, notificacoesPorLancamento, notificar } from './notificacoes.js';

const REFERENCIA = 'lancamento';

/** The messages that gave notice of each, oldest first, with the record that now stands for their addressee. */
export const mensagensPorLancamento: Batch<string, { id: string; principalId: string }[]> = async (tx, ids) => {
  const mensagens = await tx.query<{ id: string; principalId: string; referenciaId: string }>(sql`
    select t.id, c.principal_id, m.referencia_id
    from comunicado m join comunicacao t on t.comunicado_id = m.id join contribuinte c on c.id = t.contribuinte_id
    where m.referencia_id = any(${ids}) and m.referencia_tipo = ${REFERENCIA} order by t.id`);
  const porLancamento = agrupar(mensagens, ({ referenciaId }) => referenciaId);
  return ids.map((id) => porLancamento.get(id) ?? []);
};

/**
 * Those of these whose notice goes by the DT-e, or has gone. One that was notified some other way keeps to that way. A
 * town where nobody has joined pays one statement.
 */
export async function lancamentosDoDte(
  tx: Tx,
  ids: readonly string[],
): Promise<(LancamentoANotificar & { enviado: boolean })[]> {
  if (ids.length === 0 || !(await tx.first(sql`select from adesao_ao_dte where encerrada_em is null limit 1`)))
    return [];
  const lancamentos = ids
    .map(await loadAll(tx, lancamentoPorId, ids))
    .filter(({ cancelamentoId, total }) => !cancelamentoId && total > 0n);
  const origemDe = await loadAll(
    tx,
    origemPorId,
    lancamentos.map(({ origemId }) => origemId),
  );
  const comTitular = lancamentos.flatMap((lancamento) => {
    const origem = origemDe(lancamento.origemId);
    return origem.titular && !origem.declarada
      ? { id: lancamento.id, lancamento, origem, titular: origem.titular }
      : [];
  });
  const adesoes = await adesaoPorContribuinte(tx, idsDe(comTitular.map(({ titular }) => titular)));
  const deQuemAderiu = comTitular.filter((_, indice) => adesoes[indice]);
  const mensagensDe = await loadAll(tx, mensagensPorLancamento, idsDe(deQuemAderiu));
  const notificacoesDe = await loadAll(tx, notificacoesPorLancamento, idsDe(deQuemAderiu));
  return deQuemAderiu
    .map((um) => ({ ...um, enviado: mensagensDe(um.id).some(({ principalId }) => principalId === um.titular.id) }))
    .filter(({ id, enviado }) => enviado || notificacoesDe(id).length === 0);
}

/**
 * Sends the notice of those of these that are to have one, in a fixed number of statements, and gives how many. The caller
 * has locked them, or has just made them.
 */
export async function comunicarLancamentos(
  act: Act,
  ids: readonly string[],
  carneDe?: (lancamentoId: string) => string,
): Promise<number> {
  const novos = (await lancamentosDoDte(act, ids)).filter(({ enviado }) => !enviado);
  if (novos.length === 0) return 0;
  const regras = await regrasDe(act);
  const debitosDe = await loadAll(act, debitosPorLancamento, idsDe(novos.map(({ lancamento }) => lancamento)));
  const comoPagar = `Para pagar, ${carneDe ? 'use o carnê anexo, ou ' : ''}emita a guia em ${publicAddress(act)}.`;
  const papeis = novos.map((novo) => {
    const { id, exemplo } = novo.lancamento;
    return {
      assuntoId: id,
      contribuinteId: novo.titular.id,
      titulo: `Notificação de lançamento: ${nomeDoLancamento(regras, novo.lancamento)}`,
      dados: dadosDaNotificacao(regras, novo, debitosDe(id), comoPagar),
      resumo: [],
      exemplo,
      anexos: carneDe && [{ tipo: 'carne', id: carneDe(id) }],
    };
  });
  const documentoIds = await emitirDocumentos(act, PAPEL_DA_NOTIFICACAO, papeis);
  const mensagens = papeis.map(({ assuntoId, contribuinteId, titulo, dados }, indice) => ({
    contribuinteId,
    assunto: titulo,
    texto: `Foi lançado ${dados.lancamento}, no total de ${dados.total}.\n${dados.origem}\n\n${comoPagar} Se discorda, pode impugnar no prazo desta mensagem.`,
    pecas: [{ documentoId: documentoIds[indice] }],
    referencia: { tipo: REFERENCIA, id: assuntoId },
  }));
  return (await comunicar(act, NOTIFICACAO_DE_LANCAMENTO, mensagens)).length;
}

/** For one that nothing sent by itself, as when its taxpayer joined afterwards. */
export async function notificarPeloDte(act: Act, lancamentoId: string): Promise<void> {
  encontrado((await travarLancamentos(act, [lancamentoId]))[0], 'o lançamento', 'lancamentoId');
  if ((await comunicarLancamentos(act, [lancamentoId])) > 0) return;
  throw new Recusa(
    'OPERACAO_RECUSADA',
    'Só vai ao DT-e, e uma só vez, o lançamento de ofício em vigor, ainda não notificado, de quem aderiu a ele.',
    'lancamentoId',
  );
}

export const notificarNaCiencia = cienciasDadas.handler(async (act, dadas) => {
  const deLancamentos = dadas.filter(({ comunicacao }) => comunicacao.referenciaTipo === REFERENCIA);
  for (const iguais of agrupar(deLancamentos, ({ ciencia }) => ciencia.forma + ciencia.dia).values()) {
    const { forma, dia } = garantido(iguais[0]).ciencia;
    const ids = iguais.map(({ comunicacao }) => garantido(comunicacao.referenciaId));
    await notificar(act, ids, { meio: forma === 'leitura' || forma === 'decurso' ? 'dte' : forma, data: dia });
  }
});
