import { agrupar, comparar, garantido, indexar, type Data } from '../../kernel/index.js';
import { sql, type Batch, type Context, type Sql, type Tx } from '../../platform/index.js';
import { DISPENSAS } from './concessao.js';
import type { Debito, DebitoGuardado } from './debito.js';
import { comOsFatos } from './fatos.js';
import type { Linha } from './linhas.js';
import type { NovoMovimento } from './movimento.js';

/**
 * Each debt's principal, a line for each receita that has any, counting the movimentos `m` that meet a condition.
 * The other components enter and leave the ledger in the same act, so this is the whole balance.
 */
async function principalPorReceita(tx: Tx, ids: readonly string[], contam: Sql): Promise<Linha[][]> {
  const linhas = await tx.query<Linha>(sql`
    select debito_id, receita, componente, sum(valor)::bigint as valor from movimento m
    where debito_id = any(${ids}) and componente = 'principal' and ${contam}
    group by debito_id, receita, componente having sum(valor) <> 0 order by receita`);
  const porDebito = agrupar(linhas, ({ debitoId }) => debitoId);
  return ids.map((id) => porDebito.get(id) ?? []);
}

export const saldoPorDebito: Batch<string, Linha[]> = (tx, ids) => principalPorReceita(tx, ids, sql`true`);

export const principalLancado: Batch<string, Linha[]> = (tx, ids) =>
  principalPorReceita(tx, ids, sql`m.tipo = 'lancamento'`);

/** What each debt would come to if nobody had paid any of it, and none had been remitted or extinguished. */
export const saldoAntesDosPagamentos: Batch<string, Linha[]> = (tx, ids) =>
  principalPorReceita(tx, ids, sql`m.pagamento_id is null and m.tipo <> all(${[...DISPENSAS]})`);

/** What the payments made up to a day leave, whenever they were reported, before any remission or extinction. */
export const saldoParaPagarEm = (tx: Tx, ids: readonly string[], dia: Data): Promise<Linha[][]> =>
  principalPorReceita(
    tx,
    ids,
    sql`(m.pagamento_id is null or m.data_efetiva <= ${dia}) and m.tipo <> all(${[...DISPENSAS]})`,
  );

/** The balance as the ledger had it at the end of an accounting day. */
const saldoNoDia =
  (dia: Data): Batch<string, Linha[]> =>
  (tx, ids) =>
    principalPorReceita(tx, ids, sql`m.dia_contabil <= ${dia}`);

/** A debt's balance at the end of a day or, with none, now. */
export const saldoEm = (context: Context, id: string, dia?: Data | null): Promise<Linha[]> =>
  dia ? context.load(saldoNoDia(dia), id, `saldo em ${dia}`) : context.load(saldoPorDebito, id);

/** The accounting day on which each debt entered the ledger. */
export const lancadoEmPorDebito: Batch<string, Data | undefined> = async (tx, ids) => {
  const linhas = await tx.query<{ debitoId: string; dia: Data }>(sql`
    select debito_id, min(dia_contabil) as dia from movimento
    where debito_id = any(${ids}) and tipo = 'lancamento' group by debito_id`);
  const porDebito = indexar(linhas, ({ debitoId }) => debitoId);
  return ids.map((id) => porDebito.get(id)?.dia);
};

export const temSaldo = (debitoId: Sql): Sql =>
  sql`(select sum(valor) from movimento where debito_id = ${debitoId}) > 0`;

/** The debts `d` that meet a condition and have a balance, by due date. Balances come in one statement, so no act can slip in between. */
export async function debitosEmAberto(tx: Tx, condicao: Sql): Promise<{ debito: Debito; saldo: Linha[] }[]> {
  const linhas = await tx.query<DebitoGuardado & { receita: string; saldo: bigint }>(sql`
    select d.*, s.* from debito d, lateral (
      select receita, sum(valor)::bigint as saldo from movimento where debito_id = d.id group by receita having sum(valor) > 0
    ) s where ${condicao} order by d.id, s.receita`);
  const porDebito = agrupar(linhas, ({ id }) => id);
  const debitos = await comOsFatos(
    tx,
    [...porDebito.values()].map((suas) => garantido(suas[0])),
  );
  return debitos
    .sort((um, outro) => comparar(um.vencimento, outro.vencimento))
    .map((debito) => ({
      debito,
      saldo: garantido(porDebito.get(debito.id)).map(({ id: debitoId, receita, saldo: valor }) => ({
        debitoId,
        receita,
        componente: 'principal',
        valor,
      })),
    }));
}

export interface Baixas {
  /** The money and the credit applied to it, charges included. */
  readonly pago: bigint;
  readonly cancelado: boolean;
}

export const baixasPorDebito: Batch<string, Baixas> = async (tx, ids) => {
  const linhas = await tx.query<Baixas & { debitoId: string }>(sql`
    select debito_id, bool_or(tipo = 'cancelamento') as cancelado,
      coalesce(-sum(valor) filter (where tipo in ('pagamento', 'compensacao')), 0)::bigint as pago
    from movimento where debito_id = any(${ids}) group by debito_id`);
  const porDebito = agrupar(linhas, ({ debitoId }) => debitoId);
  return ids.map((id) => porDebito.get(id)?.[0] ?? { pago: 0n, cancelado: false });
};

/** The kind of the last movimento that took principal off each debt, and still stands. */
export const ultimaBaixaPorDebito: Batch<string, NovoMovimento['tipo'] | undefined> = async (tx, ids) => {
  const linhas = await tx.query<Pick<NovoMovimento, 'debitoId' | 'tipo'>>(sql`
    select distinct on (debito_id) debito_id, tipo from movimento m
    where debito_id = any(${ids}) and componente = 'principal' and valor < 0 and estorno_de is null
      and not exists (select from movimento where estorno_de = m.id)
    order by debito_id, data_efetiva desc, id desc`);
  const porDebito = indexar(linhas, ({ debitoId }) => debitoId);
  return ids.map((id) => porDebito.get(id)?.tipo);
};

/** What the town owes to whoever `titulares` lists the ids of. */
export const creditoDe = (titulares: Sql): Sql =>
  sql`(select coalesce(-sum(valor), 0)::bigint from movimento where titular_id in ${titulares})`;

/** Balances of principal that follow a run of movimentos in memory. */
export class Saldos {
  private readonly porDebito: Map<string, Linha[]>;

  constructor(linhas: readonly Linha[]) {
    this.porDebito = agrupar(linhas, ({ debitoId }) => debitoId);
  }

  de(debitoId: string): Linha[] {
    return this.porDebito.get(debitoId)?.filter(({ valor }) => valor > 0n) ?? [];
  }

  somar(movimentos: readonly Pick<NovoMovimento, 'debitoId' | 'receita' | 'componente' | 'valor'>[]): void {
    for (const { debitoId, receita, componente, valor } of movimentos) {
      if (!debitoId || componente !== 'principal') continue;
      const linhas = this.porDebito.get(debitoId) ?? [];
      this.porDebito.set(
        debitoId,
        linhas.map((linha) => (linha.receita === receita ? { ...linha, valor: linha.valor + valor } : linha)),
      );
    }
  }
}
