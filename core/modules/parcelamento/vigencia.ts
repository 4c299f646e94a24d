// An agreement's state and its holds on its debts, as the ledger moves.
import { idsDe, type Data } from '../../kernel/index.js';
import { loadAll, sql, type Act, type Tx } from '../../platform/index.js';
import { prestacoesMudaram } from '../arrecadacao/index.js';
import {
  bloquear,
  bloqueiosPorDebito,
  debitosReabertos,
  impedimento,
  levantarBloqueios,
  saldosDiminuiram,
  totalDoComponente,
  type Bloqueio,
} from '../debitos/index.js';
import { deixarSemEfeito } from '../dte/index.js';
import { cobrancasPorGuia, retirarCobrancas } from '../guias/index.js';
import { tornarSemEfeito } from '../modelos/index.js';
import { regrasDe } from '../parametros/index.js';
import { registrarMarcos } from '../prescricao/index.js';
import type { PrestacaoDaGuia } from './acordos.js';
import { andamentoPorParcelamento, soAsAbertas, type PrestacaoComResto } from './andamento.js';
import { guiasSuperadas } from './guias-do-acordo.js';
import {
  alterarParcelamento,
  anunciar,
  CAUSAS_DA_RESCISAO,
  debitoIdsPorParcelamento,
  nomeDoParcelamento,
  parcelamentosDosDebitos,
  SEM_AVISO,
  type CausaDaRescisao,
  type Parcelamento,
} from './parcelamento.js';
import { descumprimentoEm } from './termos.js';

export type ComDebitos = Parcelamento & { readonly debitoIds: readonly string[] };

function bloquearPor(act: Act, parcelamento: ComDebitos, impede: Bloqueio['impede']) {
  const { id: vinculoId, debitoIds } = parcelamento;
  const processo = nomeDoParcelamento(parcelamento);
  return bloquear(act, debitoIds, { causa: 'parcelamento', inicio: act.hoje, processo, vinculoId, impede });
}

/** A suspension that a payment starts is a hold of its own, which ends if a reversal leaves every instalment open. */
async function acertarSuspensao(act: Act, parcelamento: ComDebitos, prestacoes: readonly PrestacaoComResto[]) {
  const { id, termos } = parcelamento;
  if (termos.suspendeDesde === 'assinatura') return;
  const liquidadas = prestacoes.filter(({ resto }) => resto.length === 0);
  if (liquidadas.length === 0) return levantarBloqueios(act, [id], 'cobranca');
  const suspensao = sql`select from bloqueio where vinculo_id = ${id} and levantado_em is null and jsonb_exists(impede, 'cobranca')`;
  if (liquidadas.some(({ amortizado }) => amortizado > 0n) && !(await act.first(suspensao)))
    await bloquearPor(act, parcelamento, ['cobranca']);
}

export async function prender(
  act: Act,
  parcelamento: ComDebitos,
  prestacoes: readonly PrestacaoComResto[],
): Promise<void> {
  const suspensao = parcelamento.termos.suspendeDesde === 'assinatura' ? (['cobranca'] as const) : [];
  await bloquearPor(act, parcelamento, ['guia', 'pagamento', 'cancelamento', 'negociacao', ...suspensao]);
  await acertarSuspensao(act, parcelamento, prestacoes);
}

/** A hold with this effect that something else has on any of its debts. */
export async function bloqueioAlheio(
  tx: Tx,
  { id, debitoIds }: ComDebitos,
  efeito: Bloqueio['impede'][number],
): Promise<Bloqueio | undefined> {
  const alheios = (await bloqueiosPorDebito(tx, debitoIds)).flat().filter(({ vinculoId }) => vinculoId !== id);
  return impedimento(alheios, efeito, tx.hoje);
}

/** Withdraws the registered cobranças of its guias, but for those that ask just what is left of `emVigor`. */
async function retirarSuperadas(act: Act, id: string, emVigor: readonly PrestacaoComResto[], motivo: string) {
  const cobradas = await act.query<PrestacaoDaGuia>(sql`
    select pg.* from prestacao p join prestacao_da_guia pg on pg.prestacao_id = p.id where p.parcelamento_id = ${id}`);
  await retirarCobrancas(act, idsDe((await cobrancasPorGuia(act, guiasSuperadas(cobradas, emVigor))).flat()), motivo);
}

/** Each debt is left with the principal that the instalments did not pay. The caller has locked them. */
export async function encerrar(
  act: Act,
  parcelamento: ComDebitos,
  causa: CausaDaRescisao,
  motivo: string,
): Promise<void> {
  const { id, debitoIds, proximoVencimento, avisoId } = parcelamento;
  if (avisoId && causa !== 'descumprimento')
    await tornarSemEfeito(act, [avisoId], 'O parcelamento acabou por outro motivo.');
  await alterarParcelamento(act, parcelamento, {
    rescindidoEm: act.hoje,
    rescisaoId: act.atoId,
    causaDaRescisao: causa,
    motivoDaRescisao: motivo,
    quitadoEm: null,
    proximoVencimento: null,
    ...SEM_AVISO,
  });
  await levantarBloqueios(act, [id]);
  await retirarSuperadas(act, id, [], 'O parcelamento foi rescindido.');
  const referencia = nomeDoParcelamento(parcelamento);
  // Prescription may count from the default, which is the first instalment that was missed.
  const dia = proximoVencimento && proximoVencimento < act.hoje ? proximoVencimento : act.hoje;
  await registrarMarcos(act, [{ debitoIds, causa: 'rescisao_do_parcelamento', dia, referencia, vinculoId: id }]);
  await anunciar(act, 'rescindido', parcelamento);
}

/** A reversal has left something to pay. It cannot take back debts that are now in another agreement, or at the notary. */
async function reabrir(act: Act, parcelamento: ComDebitos, prestacoes: readonly PrestacaoComResto[], proximo: Data) {
  if (await bloqueioAlheio(act, parcelamento, 'negociacao'))
    return encerrar(act, { ...parcelamento, proximoVencimento: proximo }, 'estorno', CAUSAS_DA_RESCISAO.estorno);
  await alterarParcelamento(act, parcelamento, { quitadoEm: null, proximoVencimento: proximo });
  await prender(act, parcelamento, prestacoes);
  await anunciar(act, 'reaberto', parcelamento);
}

async function seguir(act: Act, parcelamento: ComDebitos, prestacoes: readonly PrestacaoComResto[]): Promise<void> {
  const { id, termos, avisoId } = parcelamento;
  const abertas = soAsAbertas(prestacoes);
  const proximoVencimento = abertas[0]?.vencimento ?? null;
  const regularizou = avisoId !== null && !descumprimentoEm(await regrasDe(act), termos, abertas, act.hoje);
  if (regularizou) await tornarSemEfeito(act, [avisoId], 'O atraso foi pago, e o parcelamento não foi rescindido.');
  const quitadoEm = abertas.length === 0 ? act.hoje : null;
  if (regularizou) await deixarSemEfeito(act, { ids: [parcelamento.comunicacaoDoAviso] });
  await alterarParcelamento(act, parcelamento, { proximoVencimento, quitadoEm, ...(regularizou ? SEM_AVISO : {}) });
  await retirarSuperadas(act, id, prestacoes, 'As prestações da guia, ou parte delas, foram pagas de outro modo.');
  if (quitadoEm) {
    await levantarBloqueios(act, [id]);
    return anunciar(act, 'quitado', parcelamento);
  }
  await acertarSuspensao(act, parcelamento, prestacoes);
}

/** The first payment may start the suspension, one that catches up ends a notice, and the last ends the agreement. */
export async function acompanhar(act: Act, debitoIds: readonly string[]): Promise<void> {
  // Two payments may lock different debts of one agreement, and each must see the other to tell that it is paid off.
  const acordos = await act.query<Parcelamento>(sql`
    select * from parcelamento where id = any(${parcelamentosDosDebitos(sql`${debitoIds}`)}) and rescindido_em is null
    order by id for no key update`);
  const andamentoDe = await loadAll(act, andamentoPorParcelamento, idsDe(acordos));
  const debitosDe = await loadAll(act, debitoIdsPorParcelamento, idsDe(acordos));
  for (const acordo of acordos) {
    const [parcelamento, prestacoes] = [{ ...acordo, debitoIds: debitosDe(acordo.id) }, andamentoDe(acordo.id)];
    // With no principal left, what seems open is the charges of debts that were revised or cancelled since.
    const reaberta = prestacoes.find(({ resto }) => totalDoComponente(resto, 'principal') > 0n);
    if (!acordo.quitadoEm) await seguir(act, parcelamento, prestacoes);
    else if (reaberta) await reabrir(act, parcelamento, prestacoes, reaberta.vencimento);
  }
}

export const acordosSeguemOsSaldos = [saldosDiminuiram, debitosReabertos, prestacoesMudaram].map((hook) =>
  hook.handler(acompanhar),
);
