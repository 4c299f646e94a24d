// A debtor acknowledges the oldest open debt in a letter, which restarts its five years.
import { anoDe, dataDe } from '../../kernel/index.js';
import { temSaldo } from '../../modules/debitos/index.js';
import { registrarMarcoAvulso } from '../../modules/prescricao/index.js';
import { sql, type Act } from '../../platform/index.js';
import type { Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';

async function reconhecer(act: Act): Promise<void> {
  const { id } = await act.one<{ id: string }>(sql`
    select id from debito t where ${temSaldo(sql`t.id`)} and not exists (select from bloqueio where debito_id = t.id)
    order by vencimento, id limit 1`);
  const referencia = 'Processo de exemplo 104';
  await registrarMarcoAvulso(act, { debitoIds: [id], causa: 'reconhecimento', dia: act.hoje, referencia });
}

export function planejarPrescricao({ session, hoje, em }: Roteiro): void {
  em(dataDe(anoDe(hoje) - 1, 11, 18), () =>
    umaVez(session, 'reconhecimento', 'registrarMarcoDaPrescricao', reconhecer),
  );
}
