import { enumOf, loadAll, type Batch } from '../../platform/index.js';
import { emAtraso, saldoPorDebito, totalDe, totalDoComponente } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { cobrancasPorGuia } from './cobranca.js';
import { guiaPorId, itensPorGuia, linhasDe } from './guia.js';

const SITUACOES = {
  A_VENCER: 'Pode ser paga.',
  VENCIDA: 'O prazo passou: peça a segunda via.',
  PAGA: 'O banco informou um pagamento dela.',
  SEM_EFEITO: 'Os seus débitos, ou parte deles, foram cancelados ou pagos por outra guia.',
};
export type SituacaoDaGuia = keyof typeof SITUACOES;
export const SituacaoDaGuiaEnum = enumOf('SituacaoDaGuia', 'O que se pode fazer hoje com uma guia.', SITUACOES);

export const situacaoPorGuia: Batch<string, SituacaoDaGuia> = async (tx, ids) => {
  const regras = await regrasDe(tx);
  const guiaDe = await loadAll(tx, guiaPorId, ids);
  const cobrancasDe = await loadAll(tx, cobrancasPorGuia, ids);
  const itensDe = await loadAll(tx, itensPorGuia, ids);
  const debitosDe = (id: string) => itensDe(id).map(({ debitoId }) => debitoId);
  const saldoDe = await loadAll(tx, saldoPorDebito, ids.flatMap(debitosDe));
  return ids.map((id) => {
    if (cobrancasDe(id).some(({ estado }) => estado === 'paga')) return 'PAGA';
    // Even if only part was paid: whoever paid this one too would pay that part twice.
    const cobrado = totalDoComponente(linhasDe(itensDe(id)), 'principal');
    if (totalDe(debitosDe(id).flatMap(saldoDe)) < cobrado) return 'SEM_EFEITO';
    return emAtraso(regras, guiaDe(id).vencimento, tx.hoje) ? 'VENCIDA' : 'A_VENCER';
  });
};
