import { flatLaw } from '../../test/flat-law.js';
import { useInstallation } from '../../test/installation.js';
import { pathsTaken } from '../../test/simulation/paths.js';
import { Simulation } from '../../test/simulation/simulation.js';
import { formatarReais } from '../kernel/index.js';

const erario = useInstallation({ workers: false });
beforeAll(() => erario.app.plugins.add(flatLaw));

const SIZES = { short: { taxpayers: 17, daysAMonth: 2 }, long: { taxpayers: 200, daysAMonth: 4 } };
const size = process.env.ERARIO_SIMULATION ?? 'short';
const seed = Number(process.env.ERARIO_SEED ?? 2027);
const LIMIT_MS = 3_600_000;

function summaryOf({ accounts, stock }, paths) {
  const count = (kind) => `${accounts.flatMap((account) => account[kind]).length} ${kind}`;
  const counts = ['debts', 'payments', 'agreements', 'inscriptions', 'cdas', 'suits'].map(count).join(', ');
  const [rarest, times] = Object.entries(paths).sort(([, a], [, b]) => a - b)[0];
  return `Seed ${seed}: ${counts}; closing stock ${formatarReais(stock)}; the rarest path (${rarest}) was taken ${times} times.`;
}

test(
  'over six years, debts take every path, and each month closes as an independent model says, with no gap and no violation',
  async () => {
    const simulation = new Simulation(erario, { seed, ...SIZES[size] });
    await simulation.run();

    const paths = pathsTaken(simulation.model.accounts);
    if (process.env.ERARIO_SIMULATION) process.stdout.write(`${summaryOf(simulation.model, paths)}\n`);
    expect(Object.keys(paths).filter((path) => paths[path] === 0)).toEqual([]);
  },
  LIMIT_MS,
);
