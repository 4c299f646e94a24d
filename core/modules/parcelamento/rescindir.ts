import { garantido, idsDe, lerMotivo, Recusa } from '../../kernel/index.js';
import { sql, type Act, type Tx } from '../../platform/index.js';
import { reaplicarPagamentos } from '../arrecadacao/index.js';
import { baixasPorDebito } from '../debitos/index.js';
import { retirarCobrancasDosDebitos } from '../guias/index.js';
import { documentosPorAssunto, tornarSemEfeito } from '../modelos/index.js';
import { anularMarcos } from '../prescricao/index.js';
import { andamentoDe } from './andamento.js';
import { completarCarne } from './guias-do-acordo.js';
import { emitirTermoDeRescisao, TERMO_DE_RESCISAO } from './papeis/rescisao.js';
import { alterarParcelamento, anunciar, exigirEmVigor, travarParcelamento } from './parcelamento.js';
import { acompanhar, bloqueioAlheio, encerrar, prender, type ComDebitos } from './vigencia.js';

export interface SobreOAcordo {
  readonly parcelamentoId: string;
  readonly motivo: string;
}

/** The caller has locked its debts. */
export async function rescindir(
  act: Act,
  parcelamento: ComDebitos,
  causa: 'descumprimento' | 'decisao',
  motivo: string,
): Promise<void> {
  await encerrar(act, parcelamento, causa, motivo);
  // No hold bars a payment of today any longer.
  await reaplicarPagamentos(act, parcelamento.debitoIds, act.hoje);
  await emitirTermoDeRescisao(act, parcelamento, motivo);
}

export async function rescindirParcelamento(act: Act, { parcelamentoId, motivo }: SobreOAcordo): Promise<void> {
  const parcelamento = await travarParcelamento(act, parcelamentoId, 'parcelamentoId');
  exigirEmVigor(parcelamento, 'parcelamentoId');
  await rescindir(act, parcelamento, 'decisao', lerMotivo(motivo));
}

async function porQueNaoVolta(tx: Tx, parcelamento: ComDebitos): Promise<string | undefined> {
  if (!parcelamento.rescindidoEm) return 'Este parcelamento não está rescindido.';
  const depois = sql`select from debito_parcelado where debito_id = any(${parcelamento.debitoIds}) and parcelamento_id > ${parcelamento.id}`;
  if (await tx.first(depois)) return 'Os débitos deste parcelamento entraram em outro, depois dele.';
  if ((await baixasPorDebito(tx, parcelamento.debitoIds)).some(({ cancelado }) => cancelado))
    return 'Um dos débitos foi cancelado ou revisto depois da rescisão. Faça um novo parcelamento.';
  const bloqueio = await bloqueioAlheio(tx, parcelamento, 'negociacao');
  return bloqueio && `Um dos débitos está bloqueado (${bloqueio.processo ?? bloqueio.causa}). Resolva isso antes.`;
}

/** For a rescission made in error. What was paid on its guias since counts by its terms again, and any other payment stays. */
export async function desfazerRescisao(act: Act, { parcelamentoId: id, motivo }: SobreOAcordo): Promise<void> {
  const parcelamento = await travarParcelamento(act, id, 'parcelamentoId');
  lerMotivo(motivo);
  const impedimento = await porQueNaoVolta(act, parcelamento);
  if (impedimento) throw new Recusa('OPERACAO_RECUSADA', impedimento, 'parcelamentoId');

  const { debitoIds, rescindidoEm } = parcelamento;
  const semRescisao = { rescindidoEm: null, rescisaoId: null, causaDaRescisao: null, motivoDaRescisao: null };
  await alterarParcelamento(act, parcelamento, semRescisao);
  await anularMarcos(act, id, 'rescisao_do_parcelamento');
  const termos = (await documentosPorAssunto(act, [id])).flat().filter(({ tipo }) => tipo === TERMO_DE_RESCISAO.codigo);
  await tornarSemEfeito(act, idsDe(termos), 'A rescisão foi desfeita, e o parcelamento voltou a valer.');
  await retirarCobrancasDosDebitos(act, debitoIds, 'Os débitos da guia voltaram ao parcelamento.');
  await prender(act, parcelamento, await andamentoDe(act, id));
  await anunciar(act, 'reaberto', parcelamento);
  await reaplicarPagamentos(act, debitoIds, garantido(rescindidoEm));
  await acompanhar(act, debitoIds);
  await completarCarne(act, parcelamento);
}
