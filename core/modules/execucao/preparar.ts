import { anoDe, distintos, escreverDinheiro, garantido, idsDe, lerMotivo, Recusa } from '../../kernel/index.js';
import {
  created,
  emit,
  insertRows,
  newId,
  recordChanges,
  sql,
  takeNumbers,
  type Act,
  type Tx,
} from '../../platform/index.js';
import { impedimentoParaEmitir, tornarSemEfeito } from '../modelos/index.js';
import { agruparPorDevedor, conferirCdas, type Grupo } from './conferir.js';
import { cdaIdsPorExecucao, exigirPorAjuizar, mudarExecucao, recusar, travarExecucao } from './execucao.js';
import { emitirIniciais } from './peticionar.js';
import { peticaoInicial } from './peticoes.js';
import { exigirForo, foroDe, type Foro, type Indicacao } from './procuradoria.js';
import { ultimaRemetidaPorCda } from './remessa.js';
import { responder, travarCdas, type CdaRecusada } from './remeter.js';
import { pendenciasDe } from './requisitos.js';

export interface Opcoes extends Indicacao {
  /** A suit for each CDA, and not for each debtor. */
  readonly umaPorCda?: boolean | null;
}

export interface Preparadas {
  readonly execucaoIds: string[];
  readonly recusadas: CdaRecusada[];
}

const aptasDe = ({ cdas }: Grupo) => cdas.filter(({ apta }) => apta);

const recusadasDe = (grupo: Grupo, impedimento = ''): CdaRecusada[] =>
  grupo.cdas.flatMap(({ cda, requisitos }) => {
    const motivo = pendenciasDe(requisitos) || pendenciasDe(grupo.requisitos) || impedimento;
    return motivo ? { cdaId: cda.id, motivo } : [];
  });

/** Who would sign and where, or why no petition can be issued today. */
export async function foroParaPeticionar(tx: Tx, indicacao: Indicacao): Promise<Foro | Recusa> {
  const [foro, impedimento] = [await foroDe(tx, indicacao), await impedimentoParaEmitir(tx, peticaoInicial)];
  return impedimento ? recusar(impedimento) : foro;
}

/**
 * A suit and its petition for each debtor among these CDAs. Those that fail a check are passed over with the reason, so
 * running it again changes nothing. A debtor's CDAs must come in the same call to share a suit.
 */
export async function prepararExecucoes(act: Act, cdaIds: readonly string[], opcoes: Opcoes = {}): Promise<Preparadas> {
  const [ids, foro] = [distintos(cdaIds).sort(), await foroParaPeticionar(act, opcoes)];
  await travarCdas(act, ids);
  const grupos = await agruparPorDevedor(act, await conferirCdas(act, ids), opcoes.umaPorCda ?? false);
  const recusadas = grupos.flatMap((grupo) => recusadasDe(grupo, foro instanceof Recusa ? foro.message : ''));
  const aptos = grupos.filter(({ apto }) => apto);
  if (foro instanceof Recusa || aptos.length === 0) return { execucaoIds: [], recusadas };

  const ano = anoDe(act.hoje);
  const primeiro = await takeNumbers(act, `execucao_fiscal:${ano}`, aptos.length);
  const acoes = aptos.map((grupo, indice) => ({
    execucao: { id: newId(), ano, numero: primeiro + BigInt(indice), contribuinteId: grupo.contribuinteId },
    cdas: aptasDe(grupo),
  }));
  const iniciais = await emitirIniciais(act, foro, acoes);
  const execucoes = iniciais.map(({ peticaoId, valorDaCausa }, indice) => ({
    ...garantido(acoes[indice]).execucao,
    procuradorId: foro.procurador.id,
    varaId: foro.vara.id,
    preparadaEm: act.hoje,
    peticionadaEm: act.hoje,
    peticaoId,
    valorDaCausa,
  }));
  const executadas = iniciais.flatMap((inicial) => inicial.executadas);
  await insertRows(act, 'execucao_fiscal', execucoes);
  await insertRows(act, 'cda_executada', executadas);
  const remetidas = await ultimaRemetidaPorCda(
    act,
    executadas.map(({ cdaId }) => cdaId),
  );
  await responder(
    act,
    remetidas.flatMap((uma) => (uma?.resposta === 'aguardando' ? uma : [])),
    null,
  );
  await recordChanges(
    act,
    execucoes.map(({ id, valorDaCausa, procuradorId, varaId }) =>
      created('execucao_fiscal', { id, valorDaCausa, procuradorId, varaId }),
    ),
  );
  await emit(
    act,
    'execucao.preparada',
    execucoes.map(({ id, valorDaCausa }) => ({ execucaoId: id, valorDaCausa: escreverDinheiro(valorDaCausa) })),
  );
  return { execucaoIds: idsDe(execucoes), recusadas };
}

/** A petition at today's amounts, with each CDA's present version. Those that no longer pass leave the suit. */
export async function refazerPeticao(act: Act, pedido: Indicacao & { execucaoId: string }): Promise<CdaRecusada[]> {
  const { execucao } = await travarExecucao(act, pedido.execucaoId);
  const foro = await exigirForo(act, pedido, execucao);
  exigirPorAjuizar(execucao);
  const cdas = await conferirCdas(act, (await cdaIdsPorExecucao(act, [execucao.id])).flat(), {
    execucaoId: execucao.id,
  });
  const grupo = garantido((await agruparPorDevedor(act, cdas))[0]);
  const recusadas = recusadasDe(grupo);
  if (!grupo.apto)
    throw recusar(`Não resta o que executar. ${distintos(recusadas.map(({ motivo }) => motivo)).join(' ')}`);

  const { executadas, ...inicial } = garantido(
    (await emitirIniciais(act, foro, [{ execucao, cdas: aptasDe(grupo) }]))[0],
  );
  await tornarSemEfeito(act, [execucao.peticaoId], 'Foi substituída por outra petição.');
  await act.query(sql`delete from cda_executada where execucao_id = ${execucao.id}`);
  await insertRows(act, 'cda_executada', executadas);
  await mudarExecucao(act, execucao, {
    ...inicial,
    procuradorId: foro.procurador.id,
    varaId: foro.vara.id,
    peticionadaEm: act.hoje,
    encaminhadaEm: null,
  });
  return recusadas;
}

/** Gives up a suit that was never filed. It keeps its number, and its CDAs are free for another. */
export async function descartarExecucao(act: Act, pedido: { execucaoId: string; motivo: string }): Promise<void> {
  const { execucao } = await travarExecucao(act, pedido.execucaoId);
  exigirPorAjuizar(execucao);
  lerMotivo(pedido.motivo);
  await tornarSemEfeito(act, [execucao.peticaoId], 'A execução foi descartada antes do ajuizamento.');
  await mudarExecucao(act, execucao, { descartadaEm: act.hoje });
  await emit(act, 'execucao.descartada', [{ execucaoId: execucao.id }]);
}
