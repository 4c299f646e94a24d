import type { Act } from '../audit/act.js';
import type { Tx } from '../database/transaction.js';
import { Configuration } from '../tenancy/configuration.js';

const outbox = new Configuration('demonstracao', { caixaDeSaida: false });

/** Lets anyone read the town's mail, links to new passwords included. Only the demo calls it, as it creates a town. */
export async function openDemoOutbox(act: Act): Promise<void> {
  await outbox.save(act, { caixaDeSaida: true });
}

export async function usesDemoOutbox(tx: Tx): Promise<boolean> {
  return !tx.app.settings.smtp && (await outbox.read(tx)).caixaDeSaida;
}
