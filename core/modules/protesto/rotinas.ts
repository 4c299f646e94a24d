// Acts wake the module's routines by name, since the routines themselves call those acts.
import { sql, wake, type Act, type Sql } from '../../platform/index.js';

export const REVISAO = { nome: 'reverProtestos' };
export const CONVERSA = { nome: 'falarComACra' };

export async function avisarACra(act: Act): Promise<void> {
  if (await act.first(sql`select from ligacao_com_a_cra where canal = 'webservice'`)) await wake(act, CONVERSA);
}

/** Has the titles that meet a condition looked at again, once this act commits. */
export async function marcarParaRever(act: Act, quais: Sql): Promise<void> {
  const marcados = await act.query(sql`update protesto set a_rever = true where ${quais} returning id`);
  if (marcados.length > 0) await wake(act, REVISAO);
}
