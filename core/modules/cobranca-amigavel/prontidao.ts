import { idsDe } from '../../kernel/index.js';
import { loadAll, sql, type Tx } from '../../platform/index.js';
import { lerDebitos } from '../debitos/index.js';
import { cobrancasPorGuia, situacaoPorGuia, type SituacaoDaGuia } from '../guias/index.js';
import { debitoIdsPorAviso, guiaIdsPorAviso, type AvisoDeCobranca } from './aviso.js';
import { separarExigiveis } from './exigiveis.js';

export const ESPERA_O_BANCO = 'O banco ainda não registrou a guia.';
const MUDOU = 'Depois da emissão, algum dos débitos foi pago, suspenso ou parcelado.';

const PELA_GUIA: Record<SituacaoDaGuia, string | undefined> = {
  A_VENCER: undefined,
  EM_DEBITO: undefined,
  AGUARDANDO_BANCO: ESPERA_O_BANCO,
  RECUSADA: 'O banco recusou o boleto. Corrija o cadastro e reenvie-o ao banco.',
  BAIXADA: 'O boleto foi baixado.',
  VENCIDA: 'A guia já venceu.',
  PAGA: MUDOU,
  SEM_EFEITO: MUDOU,
};

/** Gives why each letter is not to go out today, if it is not: nobody is dunned for what they have since settled. */
export async function porQueNaoSaem(
  tx: Tx,
  avisos: readonly AvisoDeCobranca[],
): Promise<(aviso: AvisoDeCobranca) => string | undefined> {
  const debitosDe = await loadAll(tx, debitoIdsPorAviso, idsDe(avisos));
  const debitos = await lerDebitos(tx, sql`id = any(${idsDe(avisos).flatMap(debitosDe)})`);
  const mudaram = new Set((await separarExigiveis(tx, debitos)).passados.map(({ debitoId }) => debitoId));

  const guiasDe = await loadAll(tx, guiaIdsPorAviso, idsDe(avisos));
  const guiaIds = idsDe(avisos).flatMap(guiasDe);
  const situacaoDe = await loadAll(tx, situacaoPorGuia, guiaIds);
  const cobrancasDe = await loadAll(tx, cobrancasPorGuia, guiaIds);
  // A document never changes, so it also waits for a Pix code that is on its way.
  const pelaGuia = (id: string) =>
    PELA_GUIA[situacaoDe(id)] ??
    (cobrancasDe(id).some(({ estado }) => estado === 'pendente') ? ESPERA_O_BANCO : undefined);
  return ({ id }) =>
    debitosDe(id).some((debitoId) => mudaram.has(debitoId)) ? MUDOU : guiasDe(id).map(pelaGuia).find(Boolean);
}
