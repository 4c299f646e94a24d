import { enumOf, Hook, loadAll, type Batch, type Tx } from '../../platform/index.js';
import { emAtraso, saldoPorDebito, totalDe, totalDoComponente } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { guiaPorId, itensPorGuia, linhasDe } from './guia.js';

const SITUACOES = {
  A_VENCER: 'Pode ser paga.',
  VENCIDA: 'O prazo passou: peça a segunda via.',
  PAGA: 'Há um pagamento dela, que o banco informou ou a tesouraria identificou.',
  SEM_EFEITO: 'Os seus débitos, ou parte deles, foram cancelados ou pagos por outra guia.',
};
export type SituacaoDaGuia = keyof typeof SITUACOES;
export const SituacaoDaGuiaEnum = enumOf('SituacaoDaGuia', 'O que se pode fazer hoje com uma guia.', SITUACOES);

/** Asks whoever keeps the payments to add to `pagas` those of `ids` that have one. */
export const quaisForamPagas = new Hook<{ ids: readonly string[]; pagas: Set<string> }, Tx>();

export const situacaoPorGuia: Batch<string, SituacaoDaGuia> = async (tx, ids) => {
  const regras = await regrasDe(tx);
  const guiaDe = await loadAll(tx, guiaPorId, ids);
  const pagas = new Set<string>();
  await quaisForamPagas.run(tx, { ids, pagas });
  const itensDe = await loadAll(tx, itensPorGuia, ids);
  const debitosDe = (id: string) => itensDe(id).map(({ debitoId }) => debitoId);
  const saldoDe = await loadAll(tx, saldoPorDebito, ids.flatMap(debitosDe));
  return ids.map((id) => {
    if (pagas.has(id)) return 'PAGA';
    // Even if only part was paid: whoever paid this one too would pay that part twice.
    const cobrado = totalDoComponente(linhasDe(itensDe(id)), 'principal');
    if (totalDe(debitosDe(id).flatMap(saldoDe)) < cobrado) return 'SEM_EFEITO';
    return emAtraso(regras, guiaDe(id).vencimento, tx.hoje) ? 'VENCIDA' : 'A_VENCER';
  });
};
