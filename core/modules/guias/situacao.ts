import { idsDe, Recusa } from '../../kernel/index.js';
import { enumOf, Hook, loadAll, sql, type Batch, type Tx } from '../../platform/index.js';
import { bloqueadoPara, emAtraso, saldoPorDebito, totalDe, totalDoComponente } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { boletoDe, cobrancasPorGuia, codigosDe, type Cobranca } from './cobranca.js';
import { superadaPorGuia } from './concessoes.js';
import { guiaPorId, itensPorGuia, linhasDe, type Guia } from './guia.js';

const SITUACOES = {
  A_VENCER: 'Pode ser paga.',
  AGUARDANDO_BANCO: 'É um boleto que o banco ainda não registrou, e por isso ainda não tem códigos.',
  RECUSADA: 'É um boleto que o banco se recusou a registrar.',
  EM_DEBITO: 'Não tem códigos: o banco vai debitá-la em conta.',
  BAIXADA: 'O seu boleto ou débito automático foi baixado, embora os débitos sigam em aberto: peça a segunda via.',
  VENCIDA: 'O prazo passou: peça a segunda via.',
  PAGA: 'Há um pagamento dela, que o banco informou ou a tesouraria identificou.',
  SEM_EFEITO:
    'Os seus débitos, ou parte deles, foram cancelados, ajustados, parcelados, levados ao cartório ou pagos por outra guia.',
};
export type SituacaoDaGuia = keyof typeof SITUACOES;
export const SituacaoDaGuiaEnum = enumOf('SituacaoDaGuia', 'O que se pode fazer hoje com uma guia.', SITUACOES);

/** Asks whoever keeps the payments to add to `pagas` those of `ids` that have one. */
export const quaisForamPagas = new Hook<{ ids: readonly string[]; pagas: Set<string> }, Tx>();

/** Asks whoever keeps the agreements to add to `semEfeito` those of these guias of theirs that no longer serve. */
export const quaisSairamDoAcordo = new Hook<{ ids: readonly string[]; semEfeito: Set<string> }, Tx>();

/** Under a hold that bars guias, those issued before it are not to be paid either. An agreement answers for its own. */
async function semEfeitoHoje(tx: Tx, guias: readonly Guia[]): Promise<Set<string>> {
  const bloqueadas = await tx.query<{ id: string }>(sql`
    select g.id from guia g join item_da_guia i on i.guia_id = g.id
    where g.id = any(${idsDe(guias)}) and g.tipo <> 'parcelamento' and ${bloqueadoPara(sql`i.debito_id`, ['guia'], tx.hoje)}`);
  const semEfeito = new Set(idsDe(bloqueadas));
  const ids = idsDe(guias.filter(({ tipo }) => tipo === 'parcelamento'));
  if (ids.length > 0) await quaisSairamDoAcordo.run(tx, { ids, semEfeito });
  return semEfeito;
}

const PELO_BOLETO: Partial<Record<Cobranca['estado'], SituacaoDaGuia>> = {
  pendente: 'AGUARDANDO_BANCO',
  rejeitada: 'RECUSADA',
  retirada: 'BAIXADA',
};

/** Why a guia with this cobrança has no barcode to hand out, for staff. */
export function porQueNaoSePaga({ tipo, estado, motivo }: Cobranca): string {
  if (tipo === 'debito_automatico')
    return 'Esta guia é de débito automático, e não tem códigos. Para pagar de outro modo, emita a segunda via.';
  if (estado === 'pendente') return 'O banco ainda não registrou o boleto. Só se pode entregá-lo depois disso.';
  if (estado === 'rejeitada') return `O banco recusou o boleto: ${motivo ?? 'sem motivo informado'}`;
  return 'O boleto foi baixado. Se ainda há o que pagar, emita a segunda via.';
}

/** The same, for whoever asks for a PDF, perhaps with no login. The bank's words may quote a CPF or another boleto's code. */
export function recusaDeEntrega(cobranca: Cobranca): Recusa {
  const recusado = 'O banco recusou o boleto, e por isso ele não pode ser pago. Procure o atendimento.';
  const temMotivo = cobranca.tipo === 'boleto' && cobranca.estado === 'rejeitada';
  return new Recusa('OPERACAO_RECUSADA', temMotivo ? recusado : porQueNaoSePaga(cobranca));
}

export const situacaoPorGuia: Batch<string, SituacaoDaGuia> = async (tx, ids) => {
  const regras = await regrasDe(tx);
  const guiaDe = await loadAll(tx, guiaPorId, ids);
  const pagas = new Set<string>();
  await quaisForamPagas.run(tx, { ids, pagas });
  const itensDe = await loadAll(tx, itensPorGuia, ids);
  const debitosDe = (id: string) => itensDe(id).map(({ debitoId }) => debitoId);
  const saldoDe = await loadAll(tx, saldoPorDebito, ids.flatMap(debitosDe));
  const cobrancasDe = await loadAll(tx, cobrancasPorGuia, ids);
  const superada = await loadAll(tx, superadaPorGuia, ids);
  const semEfeito = await semEfeitoHoje(tx, ids.map(guiaDe));
  return ids.map((id) => {
    if (pagas.has(id)) return 'PAGA';
    // Even if only part was paid: whoever paid this one too would pay that part twice.
    const cobrado = totalDoComponente(linhasDe(itensDe(id)), 'principal');
    if (totalDe(debitosDe(id).flatMap(saldoDe)) < cobrado || superada(id) || semEfeito.has(id)) return 'SEM_EFEITO';
    if (emAtraso(regras, guiaDe(id).vencimento, tx.hoje)) return 'VENCIDA';
    const debito = cobrancasDe(id).find(({ tipo }) => tipo === 'debito_automatico');
    if (debito) return debito.estado === 'pendente' ? 'EM_DEBITO' : 'BAIXADA';
    return PELO_BOLETO[boletoDe(cobrancasDe(id))?.estado ?? 'ativa'] ?? 'A_VENCER';
  });
};

/** Changes whenever a page that shows the guia should: a Pix code may arrive with the situação as it was. */
export async function retratoDaGuia(tx: Tx, id: string): Promise<string> {
  const [situacao] = await situacaoPorGuia(tx, [id]);
  return JSON.stringify([situacao, codigosDe((await cobrancasPorGuia(tx, [id])).flat())]);
}
