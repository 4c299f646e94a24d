import { createHash } from 'node:crypto';
import { entradaInvalida, Recusa } from '../../kernel/index.js';
import type { Actor } from '../access/actor.js';
import { insertRows } from '../database/bulk.js';
import { takeTurn } from '../database/counter.js';
import { pack, unpack } from '../database/json.js';
import { sql } from '../database/sql.js';
import type { Session } from '../database/transaction.js';
import { newId } from '../ids.js';
import { continueAct, type Act, type ActDescription } from './act.js';

const MAX_KEY_LENGTH = 200;

/** The town's staff and programs share their keys. Nobody else can take one of those, or replay another's result. */
const keyOf = ({ tipo, id, emNomeDe }: Actor, key: string) =>
  tipo === 'CIDADAO' || tipo === 'ANONIMO' ? [tipo, id, emNomeDe, key].join(' ') : key;

/** Performs an act once for each key. The key commits with the act and its result, which a repeat gets back. */
export function performOnce<T>(
  session: Session,
  description: ActDescription,
  request: { key: string; input: unknown },
  work: (act: Act) => Promise<T>,
): Promise<T> {
  if (!request.key || request.key.length > MAX_KEY_LENGTH) {
    throw entradaInvalida('chaveIdempotencia', `A chave de idempotência deve ter de 1 a ${MAX_KEY_LENGTH} caracteres.`);
  }
  const key = keyOf(session.actor, request.key);
  const pedido = createHash('sha256')
    .update(pack([description.tipo, request.input]))
    .digest('hex');

  return continueAct(session, newId(), async (act) => {
    await takeTurn(act, `idempotencia:${key}`);
    const earlier = await act.first<{ pedido: string; resultado: string }>(
      sql`select pedido, resultado from idempotencia where chave = ${key}`,
    );
    if (earlier?.pedido === pedido) return unpack(earlier.resultado) as T;
    if (earlier) {
      const message = 'Esta chave de idempotência já foi usada em outro pedido. Use uma chave nova para cada pedido.';
      throw new Recusa('CONFLITO', message, 'chaveIdempotencia');
    }
    await act.describe(description);
    const result = await work(act);
    await insertRows(act, 'idempotencia', [{ chave: key, pedido, resultado: pack(result), atoId: act.atoId }]);
    return result;
  });
}
