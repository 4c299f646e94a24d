import { powersOf, sql, type Representation, type Tx } from '../../platform/index.js';

/** Whom an account acts for today: by vínculo first, then by name. It runs on each request, in one statement. */
export async function representacoesDe(tx: Tx, contaId: string): Promise<Representation[]> {
  const todos = JSON.stringify(powersOf(tx.app).map(({ codigo }) => codigo));
  return tx.query<Representation>(sql`
    select c.id, r.poderes, r.valida_ate, (select jsonb_agg(id) from contribuinte where principal_id = c.id) as ids
    from (
      select distinct on (cpf_cnpj) * from (
        select cpf_cnpj, ${todos}::text::jsonb as poderes, null::date as valida_ate
        from vinculo where conta_id = ${contaId} and situacao = 'ativo'
        union all
        select cpf_cnpj, poderes, valida_ate
        from procuracao where procurador_id = ${contaId} and encerrada_em is null and valida_ate >= ${tx.hoje}
      ) todas order by cpf_cnpj, valida_ate nulls first
    ) r join contribuinte c on c.cpf_cnpj = r.cpf_cnpj
    order by r.valida_ate is not null, c.busca, c.id`);
}
