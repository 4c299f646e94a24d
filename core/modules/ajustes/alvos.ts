import { distintos } from '../../kernel/index.js';
import { insertRows, PARENT, rowsBy, sql, type Sql, type Tx } from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import type { Alvos } from './tipo-de-ajuste.js';

export interface Alvo {
  readonly tipo: keyof Alvos;
  readonly alvoId: string;
}

export const alvosPorAjuste = rowsBy<Alvo>('alvo_do_ajuste', 'ajusteId', sql`alvo_id`);

/** A kind calls this for what only comes to exist when it is carried out. */
export function incluirAlvos(tx: Tx, { id }: { id: string }, alvos: readonly Alvo[]): Promise<void> {
  return insertRows(
    tx,
    'alvo_do_ajuste',
    alvos.map((alvo) => ({ ...alvo, ajusteId: id })),
  );
}

/** These, with the imóveis of their debts and whoever answers for them. */
export async function listarAlvos(tx: Tx, alvos: Alvos): Promise<Alvo[]> {
  const dosDebitos = await tx.query<{ origemId: string; contribuinteId: string | null }>(sql`
    select distinct d.origem_id, r.contribuinte_id
    from debito d left join responsavel r on r.lancamento_id = d.lancamento_id and r.encerrada_em is null
    where d.id = any(${alvos.debito ?? []})`);
  const todos: Required<Alvos> = {
    debito: alvos.debito ?? [],
    pagamento: alvos.pagamento ?? [],
    imovel: [...(alvos.imovel ?? []), ...dosDebitos.map(({ origemId }) => origemId)],
    contribuinte: [...(alvos.contribuinte ?? []), ...dosDebitos.flatMap(({ contribuinteId }) => contribuinteId ?? [])],
  };
  return (Object.keys(todos) as (keyof Alvos)[]).flatMap((tipo) =>
    distintos(todos[tipo]).map((alvoId) => ({ tipo, alvoId })),
  );
}

/** Selects the ids of the ajustes about a debt, a payment or an imóvel. */
export const ajustesSobre = (alvoId: Sql | string = PARENT): Sql =>
  sql`select ajuste_id from alvo_do_ajuste where alvo_id = ${alvoId}`;

/** The same for a person, under any of the records that were merged into theirs. */
export const ajustesDoContribuinte = (id: Sql | string = PARENT): Sql =>
  sql`select ajuste_id from alvo_do_ajuste where alvo_id = any(array${idsDoContribuinte(id)})`;
