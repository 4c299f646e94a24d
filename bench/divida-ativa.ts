import { emLotes, idsDe } from '../core/kernel/index.js';
import { conferirLote, lancarIptu } from '../core/modules/iptu/index.js';
import { notificar } from '../core/modules/lancamentos/index.js';
import { publishEvents } from '../core/platform/events/outbox.js';
import { perform, read, sql, type Session } from '../core/platform/index.js';
import { runJob } from '../core/platform/jobs/wait-for-tarefa.js';
import { EXERCICIO, withRoll } from './installation.js';
import { expectCount } from './product.js';
import { againstStagedCopy, reportAgainstCopy } from './staged-copy.js';

/** A little less than the demo's roll yields, once its debts with no known debtor are returned. */
const INSCRIBED_PER_IMOVEL = 7;

/** A past year's IPTU, notified and wholly unpaid. Gives the number of its debts. */
async function leaveUnpaid(session: Session): Promise<number> {
  console.error('Assessing a past year…');
  await runJob(session, lancarIptu, (act) => conferirLote(act, { exercicio: EXERCICIO - 3, simular: false }));
  const lancamentos = await read(session, (tx) => tx.query<{ id: string }>(sql`select id from lancamento`));
  for await (const ids of emLotes(idsDe(lancamentos), 5000))
    await perform(session, { tipo: 'registrarNotificacao' }, (act) =>
      notificar(act, ids, { meio: 'carne', data: `${EXERCICIO - 3}-01-26` }),
    );
  await publishEvents(session);
  return read(session, (tx) => tx.count(sql`debito`));
}

export function dividaAtiva(debts = 200_000) {
  return withRoll(Math.ceil(debts / INSCRIBED_PER_IMOVEL), async (database) => {
    const sent = await database.withTown(leaveUnpaid);
    const result = await againstStagedCopy(database, 'divida-ativa');
    const { inscritos = 0 } = result.product.counts;
    expectCount(result.product, 'devolvidos', sent - inscritos);
    if (inscritos < 0.9 * sent) throw new Error(`Only ${inscritos} of ${sent} debts were inscribed`);
    return {
      target: 'ratio at most 4, under 512 MB',
      returned: sent - inscritos,
      ...reportAgainstCopy(inscritos, result),
    };
  });
}
