// What a suit still claims, and what it has brought in.
import { agrupar, type Centavos } from '../../kernel/index.js';
import { DinheiroScalar, field, INHERITED, loadAll, output, sql, type Batch, type Sql } from '../../platform/index.js';
import { totalDe, type Linha } from '../debitos/index.js';
import { devidoNasCdas } from '../divida-ativa/index.js';
import { cdaIdsPorExecucao, debitosDaExecucao } from './execucao.js';

@output('Um valor de uma execução, por componente.', INHERITED)
export class ValoresDaExecucao {
  @field(() => DinheiroScalar, 'O principal.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção, os juros e a multa.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'Os honorários, pelas regras de encargos.')
  honorarios!: Centavos;

  @field(() => DinheiroScalar, 'As custas, pelas regras de encargos.')
  custas!: Centavos;

  @field(() => DinheiroScalar, 'A soma.')
  total!: Centavos;
}

type Parte = Pick<Linha, 'componente' | 'valor'>;

function valoresDe(partes: readonly Parte[]): ValoresDaExecucao {
  const de = (qual: Parte['componente']) => totalDe(partes.filter(({ componente }) => componente === qual));
  const [principal, honorarios, custas, total] = [de('principal'), de('honorarios'), de('custas'), totalDe(partes)];
  return { principal, acrescimos: total - principal - honorarios - custas, honorarios, custas, total };
}

export const devidoPorExecucao: Batch<string, ValoresDaExecucao> = async (tx, ids) => {
  const cdasDe = await loadAll(tx, cdaIdsPorExecucao, ids);
  const devidoDe = await loadAll(tx, (_, cdaIds) => devidoNasCdas(tx, cdaIds, tx.hoje), ids.flatMap(cdasDe));
  return ids.map((id) =>
    valoresDe(
      cdasDe(id)
        .flatMap(devidoDe)
        .flatMap(({ linhas }) => linhas),
    ),
  );
};

/** The movimentos `m` of what was paid or offset on the debts of the suit `t` while it was in court, less reversals. */
export const RECEBIDOS: Sql = sql`movimento m
  where m.debito_id = any(${debitosDaExecucao(sql`t.id`)}) and m.tipo in ('pagamento', 'compensacao')
    and m.data_efetiva >= t.ajuizada_em and m.data_efetiva <= coalesce(t.extinta_em, 'infinity')`;

/** The same, as the columns `r.recebido`, `r.honorarios` and `r.custas`. */
export const COM_O_RECEBIDO: Sql = sql`cross join lateral (
  select coalesce(-sum(m.valor), 0) as recebido,
    coalesce(-sum(m.valor) filter (where m.componente = 'honorarios'), 0) as honorarios,
    coalesce(-sum(m.valor) filter (where m.componente = 'custas'), 0) as custas
  from ${RECEBIDOS}) r`;

export const recebidoPorExecucao: Batch<string, ValoresDaExecucao> = async (tx, ids) => {
  const partes = await tx.query<Parte & { id: string }>(sql`
    select t.id, r.* from execucao_fiscal t,
      lateral (select m.componente, -sum(m.valor)::bigint as valor from ${RECEBIDOS} group by 1) r
    where t.id = any(${ids})`);
  const porExecucao = agrupar(partes, ({ id }) => id);
  return ids.map((id) => valoresDe(porExecucao.get(id) ?? []));
};
