import { garantido } from '../core/kernel/index.js';
import { consultaDeContribuintes } from '../core/modules/atendimento/index.js';
import { read, sql, type Session } from '../core/platform/index.js';

/** A common name, the middle of one, and one that nobody has, which reads the whole index. */
const NAMES = ['maria silva', 'conceic', 'zzyzx'];

/** How the counter's search by name runs under the server's own role: its slowest time, and that one's scans. */
export async function searchByName(session: Session): Promise<{ searchMs: number; searchPlan: string }> {
  const plans = [];
  for (const name of [...NAMES, ...NAMES]) {
    const rows = await read(session, (tx) =>
      tx.query<Record<string, string>>(sql`explain (analyze, costs off, timing off) ${consultaDeContribuintes(name)}`),
    );
    const plan = rows.flatMap((row) => Object.values(row)).join('\n');
    plans.push({
      searchMs: Number(/Execution Time: ([\d.]+)/.exec(plan)?.[1]),
      searchPlan: (plan.match(/\w[\w ]*Scan (using \w+ )?on contribuinte\b(?!.*never executed)/g) ?? []).join('; '),
    });
  }
  return garantido(plans.slice(NAMES.length).sort((a, b) => b.searchMs - a.searchMs)[0]);
}
