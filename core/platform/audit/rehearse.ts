import type { Session } from '../database/transaction.js';
import { perform, type Act } from './act.js';

class Rehearsed<T> extends Error {
  constructor(readonly result: T) {
    super('Rolls a rehearsal back');
  }
}

/** Runs an act and rolls it back, so that a preview is the real code's result. Nothing of it is kept or published. */
export async function rehearse<T>(session: Session, work: (act: Act) => Promise<T>): Promise<T> {
  try {
    return await perform<never>(session, { tipo: 'ensaio' }, async (act) => {
      throw new Rehearsed(await work(act));
    });
  } catch (error) {
    if (error instanceof Rehearsed) return (error as Rehearsed<T>).result;
    throw error;
  }
}
