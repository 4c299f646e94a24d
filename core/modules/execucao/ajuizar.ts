import { encontrado, escreverDinheiro, idsDe, Recusa, type Data } from '../../kernel/index.js';
import { emit, loadAll, sql, takeTurn, type Act } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { cdasVaoMudar, documentoPorCda, numeroDaCda } from '../divida-ativa/index.js';
import { baixaPedida } from '../prescricao/index.js';
import { acertarFases } from './acertar-debitos.js';
import { TIPOS_DE_ANDAMENTO, type TipoDeAndamento } from './andamento.js';
import { conferirCdas } from './conferir.js';
import {
  DEBITOS_EXECUTADOS,
  execucaoPorId,
  executadasPorExecucao,
  exigirEmJuizo,
  exigirPorAjuizar,
  mudarExecucao,
  numeroDaExecucao,
  recusar,
  travarExecucao,
  type ExecucaoFiscal,
} from './execucao.js';
import { lerProcesso } from './numero-do-processo.js';
import { exigirForo, type Indicacao } from './procuradoria.js';
import { exigirDiaEntre, lancarAndamento, refazerMarcos, temApensas } from './registrar-andamento.js';
import { pendenciasDe } from './requisitos.js';

/** The checks again, as of that day: what happened later does not undo a filing that is recorded late. */
async function exigirQueSeSustente(act: Act, execucao: ExecucaoFiscal, dia: Data): Promise<void> {
  const executadas = (await executadasPorExecucao(act, [execucao.id])).flat();
  const cdaIds = executadas.map(({ cdaId }) => cdaId);
  const atualDe = await loadAll(act, documentoPorCda, cdaIds);
  const conferidas = await conferirCdas(act, cdaIds, { execucaoId: execucao.id, dia });
  const falhas = conferidas.flatMap(({ cda, requisitos }, indice) => {
    const trocada = !execucao.encaminhadaEm && atualDe(cda.id) !== executadas[indice]?.documentoId;
    const falha = pendenciasDe(requisitos) || (trocada && 'Foi substituída depois da petição.');
    return falha ? `CDA nº ${numeroDaCda(cda)}: ${falha}` : [];
  });
  if (falhas.length > 0) throw recusar(`${falhas.join(' ')} Refaça a petição ou descarte a execução.`);
}

async function lerProcessoInedito(act: Act, { id }: ExecucaoFiscal, texto: string): Promise<string> {
  const processo = lerProcesso(texto);
  const outra = await act.first<ExecucaoFiscal>(
    sql`select * from execucao_fiscal where processo = ${processo} and id <> ${id}`,
  );
  if (outra)
    throw new Recusa('CONFLITO', `Este processo já é o da execução nº ${numeroDaExecucao(outra)}.`, 'processo');
  return processo;
}

/** The petition has gone to the court, which has yet to give it a number. */
export async function encaminharExecucao(act: Act, { execucaoId }: { execucaoId: string }): Promise<void> {
  const { execucao } = await travarExecucao(act, execucaoId);
  exigirPorAjuizar(execucao);
  await exigirQueSeSustente(act, execucao, act.hoje);
  await mudarExecucao(act, execucao, { encaminhadaEm: execucao.encaminhadaEm ?? act.hoje });
}

export interface Ajuizamento {
  readonly execucaoId: string;
  readonly processo: string;
  readonly dia?: Data | null;
  /** Where it was distributed, if not to the one that the petition names. */
  readonly varaId?: string | null;
}

/** Prescription counts from the day of filing. The debts change phase today, so no payment already made is charged more. */
export async function ajuizarExecucao(act: Act, pedido: Ajuizamento): Promise<void> {
  const { execucao: antes, debitos } = await travarExecucao(act, pedido.execucaoId);
  const { vara } = await exigirForo(act, { varaId: pedido.varaId }, antes);
  exigirPorAjuizar(antes);
  const [processo, dia] = [await lerProcessoInedito(act, antes, pedido.processo), pedido.dia ?? act.hoje];
  exigirDiaEntre(act, dia, antes.peticionadaEm, 'da petição');
  await exigirQueSeSustente(act, antes, dia);
  const execucao = await mudarExecucao(act, antes, { processo, ajuizadaEm: dia, varaId: vara.id });
  await emit(act, 'execucao.ajuizada', [
    { execucaoId: execucao.id, valorDaCausa: escreverDinheiro(execucao.valorDaCausa), ajuizadaEm: dia },
  ]);
  await lancarAndamento(act, { execucao, debitos }, { tipo: 'ajuizamento', dia });
  await acertarFases(act, idsDe(debitos));
}

/** A suit in court gets another procurador or vara, or its number is put right. */
export async function alterarExecucao(
  act: Act,
  pedido: Indicacao & { execucaoId: string; processo?: string | null },
): Promise<void> {
  const { execucao: antes, debitos } = await travarExecucao(act, pedido.execucaoId);
  const { procurador, vara } = await exigirForo(act, pedido, antes);
  exigirEmJuizo(antes);
  const processo = pedido.processo ? await lerProcessoInedito(act, antes, pedido.processo) : antes.processo;
  const execucao = await mudarExecucao(act, antes, { procuradorId: procurador.id, varaId: vara.id, processo });
  if (processo !== antes.processo)
    await refazerMarcos(act, { execucao, debitos }, Object.keys(TIPOS_DE_ANDAMENTO) as TipoDeAndamento[]);
}

/** Joins a suit to another against the same debtor or, with no `principalId`, parts them. */
export async function apensarExecucao(
  act: Act,
  pedido: { execucaoId: string; principalId?: string | null },
): Promise<void> {
  await takeTurn(act, 'execucoes_apensas');
  const { execucao } = await travarExecucao(act, pedido.execucaoId);
  if (!pedido.principalId) {
    await mudarExecucao(act, execucao, { principalId: null });
    return;
  }
  const outra = encontrado((await execucaoPorId(act, [pedido.principalId]))[0], 'a execução principal', 'principalId');
  [execucao, outra].forEach(exigirEmJuizo);
  const principalId = outra.principalId ?? outra.id;
  if (principalId === execucao.id || (await temApensas(act, execucao.id)))
    throw recusar('Uma execução não se apensa a si mesma, nem enquanto outras estão apensas a ela.', 'principalId');
  const [um, outro] = await contribuintePorId(act, [execucao.contribuinteId, outra.contribuinteId]);
  if (um?.id !== outro?.id) throw recusar('Só se apensam execuções contra o mesmo devedor.', 'principalId');
  await mudarExecucao(act, execucao, { principalId });
}

/** Prescription hears of a suit only when its filing is recorded, which may be long after it happened. */
export const execucaoPodeTerSidoAjuizada = baixaPedida.handler(async (act, { debitoIds, avisos }) => {
  const execucoes = await act.query<ExecucaoFiscal>(sql`
    select * from execucao_fiscal where ajuizada_em is null
      and id in (select execucao_id from ${DEBITOS_EXECUTADOS} x where viva and debito_id = any(${debitoIds}))
    order by id`);
  if (execucoes.length === 0) return;
  avisos.push(
    `Atenção: há petição sem ajuizamento registrado (execução nº ${execucoes.map(numeroDaExecucao).join(', ')}). Se foi ajuizada a tempo, os seus débitos não prescreveram. Confirme com a procuradoria.`,
  );
});

/** Lei 6.830/80, art. 2, §8; STJ Súmula 392. */
export const execucaoSeguraAsCdas = cdasVaoMudar.handler(async (act, { cdaIds, mudanca }) => {
  const execucao = await act.first<ExecucaoFiscal>(sql`
    select e.* from cda_executada c join execucao_fiscal e on e.id = c.execucao_id
    where c.cda_id = any(${cdaIds}) and c.viva and (${mudanca === 'cancelamento'} or exists (
      select from andamento_da_execucao where execucao_id = e.id and tipo = 'sentenca' and motivo_da_anulacao is null))
    limit 1`);
  if (!execucao) return;
  const onde = `A CDA está na execução nº ${numeroDaExecucao(execucao)}`;
  if (mudanca === 'substituicao')
    throw recusar(
      `${onde}, que já teve decisão de primeira instância, e não pode mais ser substituída (Lei 6.830/80, art. 2º, § 8º).`,
    );
  throw recusar(
    `${onde}. Para cancelá-la, ${execucao.ajuizadaEm ? 'registre antes a extinção do processo' : 'descarte antes a execução'}.`,
  );
});
