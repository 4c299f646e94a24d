import { agrupar, idsDe } from '../../kernel/index.js';
import { loadAll, sql, type Tx } from '../../platform/index.js';
import { debitosPorLancamento, principalLancado, type Debito, type Linha } from '../debitos/index.js';
import { chaveDe, linhasDaCotaUnica, type Lancamento } from './lancamento.js';

/** The lançamento in force in the place of a cancelled one. */
export interface Sucessor {
  /** In the order of their parcelas. */
  readonly debitos: readonly Debito[];
  /** Its cota única, as its carnê would first offer it. */
  readonly cotaUnica: readonly Linha[] | undefined;
}

export interface Sucessoes {
  /** By the id of each cancelled lançamento that has one. */
  readonly sucessores: ReadonlyMap<string, Sucessor>;
  /** The debts of every lançamento that replaced, or was replaced by, one of those asked about. */
  readonly debitoIds: readonly string[];
}

export async function sucessoesDe(tx: Tx, lancamentoIds: readonly string[]): Promise<Sucessoes> {
  const parentes = await tx.query<Lancamento>(sql`
    select distinct on (p.id) p.id, p.origem_id, p.tributo, p.fato_gerador, p.total, p.descontos, p.cancelamento_id
    from lancamento l join lancamento p using (origem_id, tributo, fato_gerador)
    where l.id = any(${lancamentoIds}) and (l.cancelamento_id is not null or l.substitui_id is not null)`);
  const debitosDe = await loadAll(tx, debitosPorLancamento, idsDe(parentes));
  const debitoIds = idsDe(idsDe(parentes).flatMap(debitosDe));
  const lancadoDe = await loadAll(tx, principalLancado, debitoIds);

  const sucessores = new Map<string, Sucessor>();
  for (const familia of agrupar(parentes, chaveDe).values()) {
    const emVigor = familia.find(({ cancelamentoId }) => !cancelamentoId);
    if (!emVigor) continue;
    const debitos = debitosDe(emVigor.id);
    const sucessor = { debitos, cotaUnica: linhasDaCotaUnica(emVigor, idsDe(debitos).flatMap(lancadoDe)) };
    for (const { id } of familia) if (id !== emVigor.id) sucessores.set(id, sucessor);
  }
  return { sucessores, debitoIds };
}
