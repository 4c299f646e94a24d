// A guia never changes, so an amnesty or a new due date can leave it behind. Ids sort by time, and say which came first.
import { idsDe } from '../../kernel/index.js';
import { loadAll, sql, type Batch } from '../../platform/index.js';
import { concessoesMudaram, debitoPorId, ehDispensa, type Concessao, type Debito } from '../debitos/index.js';
import type { Cobranca } from './cobranca.js';
import { guiaPorId, itensPorGuia, type Guia } from './guia.js';
import { EM_ABERTO, retirarCobrancas } from './registro.js';

type Emitida = Pick<Guia, 'id' | 'tipo'>;

/** A cota única has no charges, and falls due with the first parcela. */
const queAfetam = ({ tipo }: Emitida, { parcela, concessoes }: Debito): Concessao[] =>
  tipo === 'cota_unica' && parcela > 1 ? [] : concessoes.filter((concessao) => !ehDispensa(concessao));

/** The debt has been granted better terms than the guia has. */
export const concedidaDepois = (guia: Emitida, debito: Debito): boolean =>
  queAfetam(guia, debito).some(({ atoId, revogacaoId }) => !revogacaoId && atoId > guia.id);

/** The guia was issued on terms that have since been undone. */
export const revogadaDepois = (guia: Emitida, debito: Debito): boolean =>
  queAfetam(guia, debito).some(({ atoId, revogacaoId }) => revogacaoId && atoId < guia.id && revogacaoId > guia.id);

export const foiSuperada = (guia: Emitida, debitos: readonly Debito[]): boolean =>
  debitos.some((debito) => concedidaDepois(guia, debito) || revogadaDepois(guia, debito));

export const superadaPorGuia: Batch<string, boolean> = async (tx, ids) => {
  const [guiaDe, itensDe] = [await loadAll(tx, guiaPorId, ids), await loadAll(tx, itensPorGuia, ids)];
  const debitosDe = (id: string) => itensDe(id).map(({ debitoId }) => debitoId);
  const debitoDe = await loadAll(tx, debitoPorId, ids.flatMap(debitosDe));
  return ids.map((id) => foiSuperada(guiaDe(id), debitosDe(id).map(debitoDe)));
};

/** A registered cobrança carries its guia's amount and date, so it is withdrawn, and a second copy makes another. */
export const retirarAsSuperadas = concessoesMudaram.handler(async (act, { debitoIds }) => {
  const abertas = await act.query<Cobranca>(sql`
    select c.id, c.guia_id from cobranca c
    where c.guia_id = any(array(select guia_id from item_da_guia where debito_id = any(${debitoIds}))) and ${EM_ABERTO}`);
  const superada = await loadAll(
    act,
    superadaPorGuia,
    abertas.map(({ guiaId }) => guiaId),
  );
  const ids = idsDe(abertas.filter(({ guiaId }) => superada(guiaId)));
  await retirarCobrancas(act, ids, 'O vencimento ou a multa dos débitos da guia mudou.');
});
