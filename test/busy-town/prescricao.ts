import { sql } from '../../core/platform/index.js';

export default async function (town) {
  const [{ id }] = await town.debitos('nesga');
  const fato = { debitoIds: [id], causa: 'RECONHECIMENTO', dia: '2025-01-15', referencia: 'Processo 1/2025' };
  await town.mutate('registrarMarcoDaPrescricao', fato);
  // No debt of this town is old enough for the list.
  await town.act((act) =>
    act.query(sql`
      insert into prazo_de_prescricao (id, lancamento_id, origem_id, origem_tipo, tributo, exercicio, valor, fase, ultimo_dia, apurado_em)
      select id, lancamento_id, origem_id, origem_tipo, tributo, exercicio, valor, 'exercicio', vencimento, ${act.hoje}
      from debito where id = ${id}`),
  );
}
