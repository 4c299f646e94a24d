import { sql, type Act } from '../../platform/index.js';
import { lerDebitos, quaisAguardamRevisao, recusasPorBloqueio } from '../debitos/index.js';
import type { Apuracao } from './apuracao.js';
import { apurarEstimativa } from './apurar.js';
import { reverApuracoes } from './lancar-apuracoes.js';
import { reabrir } from './reabrir.js';

/** Makes the revision that a hold had put off, if the hold has ended. */
export async function reverSeLiberada(act: Act, apuracao: Apuracao): Promise<void> {
  const debitos = await lerDebitos(act, sql`origem_id = ${apuracao.id} order by id desc limit 1`);
  if ((await recusasPorBloqueio(act, debitos, 'cancelamento')).size > 0) return;
  await act.describe({ tipo: 'reverApuracao' });
  if (apuracao.especie !== 'estimativa') return reverApuracoes(act, [apuracao.id]);
  await apurarEstimativa(act, apuracao);
  // A closing keeps the estimate that was billed, which is now another.
  await reabrir(act, [apuracao], 'A estimativa foi revista ao fim de um bloqueio.', 0);
}

export const revisoesAEspera = quaisAguardamRevisao.handler(async (tx, { ids, aRever }) => {
  const debitos = await tx.query<{ id: string }>(
    sql`select d.id from debito d join apuracao a on a.id = d.origem_id where d.id = any(${ids}) and a.a_rever`,
  );
  for (const { id } of debitos) aRever.add(id);
});
