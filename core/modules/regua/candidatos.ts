import type { Data } from '../../kernel/index.js';
import { sql, type Sql, type Tx } from '../../platform/index.js';
import { devedorDoDebito, emTrechos, type Grupo } from '../cobranca-amigavel/index.js';
import { temSaldo } from '../debitos/index.js';
import { ETAPAS } from './etapas.js';
import { EM_ORDEM, type NomeDaEtapa, type Regua } from './regua.js';

export interface Candidato {
  readonly debitoId: string;
  readonly alvoId: string;
  /** Its place in `linhasDaRegua`. */
  readonly linha: number;
  readonly devedorId: string | null;
  readonly origemId: string;
  readonly desfeita: boolean;
}

const NENHUM = sql`select null::uuid as debito_id, null::uuid as alvo_id, 0 as linha, false as venceu where false`;

/** The open debts `t`, among those that meet a condition, whose day for this step has come. A target waits for all its debts. */
function candidatos(regua: Regua, etapa: NomeDaEtapa, hoje: Data, entre: Sql): Sql {
  const { linhasDaRegua } = regua;
  const comLinhaPropria = linhasDaRegua.flatMap(({ tributo }) => tributo ?? []);
  const esperam = linhasDaRegua.reduce((anteriores, linha, indice) => {
    const { ligada, dias } = linha[etapa];
    if (!ligada) return anteriores;
    const doTributo = linha.tributo
      ? sql`t.tributo = ${linha.tributo}`
      : sql`t.tributo <> all(${comLinhaPropria}::text[])`;
    return sql`${anteriores} union all
      select t.id, e.alvo_id, ${indice}::int, coalesce(e.desde + ${dias}::int <= ${hoje}, false)
      from debito t, lateral (${ETAPAS[etapa].espera({ regua, linha, hoje })}) e
      where ${entre} and ${doTributo} and t.vencimento < ${hoje} and ${temSaldo(sql`t.id`)}`;
  }, NENHUM);
  return sql`
    select c.debito_id, c.alvo_id, c.linha, ${devedorDoDebito()} as devedor_id, t.origem_id,
      ${ETAPAS[etapa].desfeita?.condicao ?? sql`false`} as desfeita
    from (select *, bool_and(venceu) over (partition by alvo_id) as pronto from (${esperam}) x) c
    join debito t on t.id = c.debito_id where c.pronto`;
}

export const candidatosEntre = (
  tx: Tx,
  regua: Regua,
  etapa: NomeDaEtapa,
  ids: readonly string[],
): Promise<Candidato[]> =>
  tx.query(sql`${candidatos(regua, etapa, tx.hoje, sql`t.id = any(${ids})`)} order by c.debito_id`);

/** Every debt that is due for some step, in chunks that hold whole debtors. */
export async function trechosDaNoite(tx: Tx, regua: Regua, tamanho: number): Promise<string[][]> {
  const todos = EM_ORDEM.map((etapa) => candidatos(regua, etapa, tx.hoje, sql`true`)).reduce(
    (anteriores, mais) => sql`${anteriores} union all ${mais}`,
  );
  const grupos = await tx.query<Grupo>(sql`
    select coalesce(devedor_id, origem_id) as id, json_agg(distinct debito_id) as debito_ids from (${todos}) c group by 1 order by 1`);
  return emTrechos(grupos, tamanho);
}
