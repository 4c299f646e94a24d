import { agrupar, distintos, garantido, idsDe, type Data } from '../../kernel/index.js';
import { Hook, insertRows, newId, sql, updateRows, type Act, type Tx } from '../../platform/index.js';
import { concessoesEm, DISPENSAS, type Concessao, type Dispensa, type TermosDaConcessao } from './concessao.js';
import { travarDebitos, type Debito } from './debito.js';
import { acertarDispensas } from './dispensas.js';
import { emVigor, type Movimento, type NovoMovimento } from './movimento.js';
import type { Saldos } from './saldos.js';

/**
 * Runs when debts gain or lose a concessão. Whoever applies payments must read again those made from `desde` on, and post
 * `acertosDasDispensas` with them.
 */
export const concessoesMudaram = new Hook<{ readonly debitoIds: readonly string[]; readonly desde: Data }>();

const SEM_TERMOS = { tetos: null, percentual: null, ate: null, vencimento: null };

/** The caller has locked the debts. With an earlier `desde`, the payments made since are applied again. */
export async function conceder(
  act: Act,
  ajusteId: string | null,
  termos: readonly (TermosDaConcessao & { readonly debitoId: string })[],
  desde = act.hoje,
): Promise<void> {
  const debitoIds = termos.map(({ debitoId }) => debitoId);
  const pagosHoje = await act.query<{ id: string }>(sql`
    select debito_id as id from movimento
    where debito_id = any(${debitoIds}) and pagamento_id is not null and data_efetiva >= ${act.hoje}
    group by debito_id having sum(valor) <> 0`);
  await insertRows(
    act,
    'concessao',
    termos.map((seus) => ({
      id: newId(),
      ajusteId,
      atoId: act.atoId,
      dia: desde,
      cedeAoDia: desde === act.hoje && idsDe(pagosHoje).includes(seus.debitoId),
      ...SEM_TERMOS,
      ...seus,
    })),
  );
  await concessoesMudaram.run(act, { debitoIds, desde });
}

/** Locks the debts that have a concessão of this ajuste, those that inherited it included. */
export async function travarConcedidos(act: Act, ajusteId: string): Promise<Debito[]> {
  const deles = sql`select debito_id as id from concessao where ajuste_id = ${ajusteId}`;
  const ler = async () => idsDe(await act.query<{ id: string }>(deles));
  const travados = await travarDebitos(act, await ler());
  // A revision may have passed it on while this waited.
  return (await ler()).length === travados.length ? travados : travarConcedidos(act, ajusteId);
}

/** The caller has locked their debts. */
export async function revogarConcessoes(act: Act, ajusteId: string): Promise<void> {
  const revogadas = await act.query<Concessao>(sql`
    update concessao set revogacao_id = ${act.atoId}, revogada_em = ${act.hoje} where ajuste_id = ${ajusteId} returning *`);
  const debitoIds = distintos(revogadas.map(({ debitoId }) => debitoId));
  await concessoesMudaram.run(act, { debitoIds, desde: garantido(revogadas[0]).dia });
}

/** Gives each new debt what stands on the old parcela of its number, with the same dates and ceilings. */
export function herdarConcessoes(
  act: Act,
  pares: readonly { antigos: readonly Debito[]; novos: readonly Debito[] }[],
): Promise<void> {
  const herdadas = pares.flatMap(({ antigos, novos }) =>
    novos.flatMap(({ id: debitoId, parcela }) =>
      concessoesEm(antigos[parcela - 1] ?? { concessoes: [] }).map((uma) => ({ ...uma, id: newId(), debitoId })),
    ),
  );
  return insertRows(act, 'concessao', herdadas);
}

/** What to post so that remissions and extinctions take their share of `saldos`, which is what payments have left. */
export async function acertosDasDispensas(tx: Tx, debitos: Iterable<Debito>, saldos: Saldos): Promise<NovoMovimento[]> {
  const concedidos = [...debitos].filter(({ concessoes }) => concessoes.length > 0);
  if (concedidos.length === 0) return [];
  const postados = await tx.query<Movimento>(
    sql`select * from movimento where debito_id = any(${idsDe(concedidos)}) and tipo = any(${[...DISPENSAS]}) order by id`,
  );
  const atuais = agrupar(emVigor(postados), ({ debitoId }) => debitoId);
  return concedidos.flatMap((debito) => acertarDispensas(debito, saldos.de(debito.id), atuais.get(debito.id) ?? []));
}

/** Lowers the ceilings of a remission or an extinction that a revision has made too large. The caller has locked its debt. */
export async function reduzirTetos(act: Act, { id, debitoId, dia }: Dispensa, tetos: Dispensa['tetos']): Promise<void> {
  await updateRows(act, 'concessao', [{ id, tetos }]);
  await concessoesMudaram.run(act, { debitoIds: [debitoId], desde: dia });
}
