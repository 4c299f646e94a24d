// An item as the ledger knows it. Whoever sees a debt reads this, so it names the infraction and says nothing of the facts.
import { agrupar, indexar } from '../../../kernel/index.js';
import { loadAll, sql, type Batch } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { lerDebitos, type Debito, type EspecieDeOrigem } from '../../debitos/index.js';
import type { AutoInfracao, ItemDoAuto } from '../auto.js';

export interface ItemComOAuto
  extends
    Pick<ItemDoAuto, 'id' | 'autoId' | 'numero' | 'fundamento' | 'fatos' | 'reducoes'>,
    Pick<AutoInfracao, 'contribuinteId' | 'processoId' | 'cienteEm' | 'prazoAte' | 'canceladoEm'> {
  readonly auto: string;
  readonly processo: string;
  readonly infracao: string;
}

export const itemComOAuto: Batch<string, ItemComOAuto | undefined> = async (tx, ids) => {
  const itens = await tx.query<ItemComOAuto>(sql`
    select i.id, i.auto_id, i.numero, i.fundamento, i.fatos, i.reducoes, a.contribuinte_id, a.processo_id, a.ciente_em,
      a.prazo_ate, a.cancelado_em, a.numero || '/' || a.ano as auto, p.numero || '/' || p.ano as processo, r.nome as infracao
    from item_do_auto i join auto_infracao a on a.id = i.auto_id join processo p on p.id = a.processo_id
      join infracao r on r.id = i.infracao_id
    where i.id = any(${ids})`);
  const porId = indexar(itens, ({ id }) => id);
  return ids.map((id) => porId.get(id));
};

const nomeDoItem = ({ auto, numero }: ItemComOAuto): string => `${auto}, item ${numero}`;

export const origemItemDeAuto: EspecieDeOrigem<ItemComOAuto> = {
  tipo: 'item_de_auto',
  nome: 'Auto de infração',
  porId: itemComOAuto,
  resumir: (item) => ({ numero: nomeDoItem(item), descricao: item.infracao }),
  async paraImpressos(tx, itens) {
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      itens.map(({ contribuinteId }) => contribuinteId),
    );
    return itens.map((item) => ({
      referencia: { rotulo: 'Auto de infração', valor: nomeDoItem(item) },
      local: item.infracao,
      titular: pessoaDe(item.contribuinteId),
      entrega: pessoaDe(item.contribuinteId).enderecos[0],
      processo: item.processo,
      fundamento: item.fundamento,
    }));
  },
};

export const ehDeAuto = ({ origemTipo }: Pick<Debito, 'origemTipo'>): boolean => origemTipo === origemItemDeAuto.tipo;

/** The debts of an item's lançamentos in force, paid or not: its periods of tax, oldest first, and then its fine. */
export const debitosPorItem: Batch<string, Debito[]> = async (tx, ids) => {
  const emVigor = sql`array(select id from lancamento where origem_id = any(${ids}) and cancelamento_id is null)`;
  const debitos = await lerDebitos(tx, sql`lancamento_id = any(${emVigor}) order by vencimento, id`);
  const porItem = agrupar(debitos, ({ origemId }) => origemId);
  return ids.map((id) => porItem.get(id) ?? []);
};
