import { sql } from '../../core/platform/index.js';

/** Forgives a centavo of a debt that an earlier step inscribed, so that the stock has a write-off. */
export default async function (town) {
  const { id } = await town.act((act) =>
    act.one(sql`
      select debito_id as id from debito_inscrito x join inscricao_em_divida i on i.id = x.inscricao_id
      where i.estornada_em is null and (select sum(valor) from movimento where debito_id = x.debito_id) > 1 limit 1`),
  );
  await town.mutate('remitirDebitos', { debitoIds: [id], valor: '0.01', motivo: 'Enchente', fundamento: 'Lei 1' });
  await town.run('apurarEstoque');
}
