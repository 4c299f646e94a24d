import { Hook, type Act, type Tx } from '../../platform/index.js';
import { exigirDesbloqueados } from './bloqueios.js';
import { travarDebitos } from './debito.js';
import { movimentar, noDebito } from './movimento.js';
import { saldoAntesDosPagamentos } from './saldos.js';

/** Runs with the ids of debts just cancelled. Whoever applied money to them must now take it back out. */
export const debitosCancelados = new Hook<readonly string[]>();

/** Runs with the ids of debts that were settled and are open again. */
export const debitosReabertos = new Hook<readonly string[]>();

/** Asks each tax to add to `aRever` those of these debts that it will revise as soon as no hold bars that. */
export const quaisAguardamRevisao = new Hook<{ readonly ids: readonly string[]; readonly aRever: Set<string> }, Tx>();

/** Cancels the whole principal, paid or not: what was never owed cannot have been paid, and becomes credit. */
export async function cancelarDebitos(act: Act, ids: readonly string[]): Promise<void> {
  await exigirDesbloqueados(act, await travarDebitos(act, ids), 'cancelamento');
  const linhas = (await saldoAntesDosPagamentos(act, ids)).flat();
  await movimentar(
    act,
    linhas.map((linha) => noDebito('cancelamento', linha, -linha.valor, act.hoje)),
  );
  await debitosCancelados.run(act, ids);
}
