import { sql } from '../../platform/index.js';
import { cdasPerderamABase } from '../divida-ativa/index.js';
import { descartarExecucao } from './preparar.js';

/** A petition that asks for a cancelled tax must not reach the court. One that has gone there is the procurador's to amend. */
export const descartarAsSemBase = cdasPerderamABase.handler(async (act, cdaIds) => {
  const emPreparacao = await act.query<{ execucaoId: string }>(sql`
    select distinct c.execucao_id from cda_executada c join execucao_fiscal e on e.id = c.execucao_id
    where c.cda_id = any(${cdaIds}) and c.viva and e.encaminhada_em is null and e.ajuizada_em is null`);
  for (const { execucaoId } of emPreparacao)
    await descartarExecucao(act, { execucaoId, motivo: 'Um lançamento foi cancelado ou revisto.' });
});
