import {
  distintos,
  encontrado,
  entradaInvalida,
  lerTexto,
  Recusa,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { changed, created, recordChanges } from '../audit/changes.js';
import { insertRows, updateRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { allowedInFull, readTributo } from '../events/filtro.js';
import { eventRange } from '../events/outbox.js';
import { newId } from '../ids.js';
import { wake } from '../jobs/routine.js';
import { readOutsideUrl } from '../outbound/index.js';
import { deliverToWebhook } from './deliver.js';
import { newSecret } from './signature.js';
import type { Webhook } from './webhook.js';

const MAX_WEBHOOKS = 20;
const OLD_SECRET_MS = 24 * 3600 * 1000;

export interface DadosDoWebhook {
  id?: string | null;
  nome: string;
  url: string;
  tipos: readonly string[];
  tributo?: string | null;
  valorMinimo?: Centavos | null;
}

/** Only those who may read its events may direct them. */
export async function findWebhook(tx: Tx, id: string, lock = sql``): Promise<Webhook> {
  const found = await tx.first<Webhook>(sql`select * from webhook where id = ${id} and estado <> 'excluido' ${lock}`);
  const webhook = encontrado(found, 'o webhook', 'id');
  allowedInFull(tx.actor, webhook.tipos);
  return webhook;
}

const lockWebhook = (act: Act, id: string) => findWebhook(act, id, sql`for no key update`);

/** Whatever staff change, they expect a new attempt at once. `hidden` stays out of the audit trail. */
async function change(act: Act, webhook: Webhook, shown: Partial<Webhook>, hidden: Partial<Webhook> = {}) {
  const { id } = webhook;
  await updateRows(act, 'webhook', [{ id, falhas: 0, tentarEm: null, ...shown, ...hidden }]);
  const record = changed('webhook', id, webhook, shown);
  await recordChanges(act, record ? [record] : []);
  await wake(act, deliverToWebhook, id);
}

async function readFields(act: Act, { nome, url, tipos, tributo, valorMinimo = null }: DadosDoWebhook) {
  if (tipos.length === 0) throw entradaInvalida('tipos', 'Escolha ao menos um tipo de evento.');
  return {
    nome: lerTexto('nome', 'Nome', nome, 80),
    url: readOutsideUrl('url', 'Endereço', url).href,
    tipos: distintos(allowedInFull(act.actor, tipos)),
    tributo: await readTributo(act, tributo),
    valorMinimo,
  };
}

/** A new webhook gets what happens from now on, and a secret that is shown this once. */
export async function salvarWebhook(act: Act, dados: DadosDoWebhook): Promise<{ id: string; segredo: string | null }> {
  if (dados.id) {
    await change(act, await lockWebhook(act, dados.id), await readFields(act, dados));
    return { id: dados.id, segredo: null };
  }
  const webhook = { id: newId(), ...(await readFields(act, dados)), estado: 'ativo' };
  if ((await act.count(sql`webhook where estado <> 'excluido'`)) >= MAX_WEBHOOKS)
    throw new Recusa('LIMITE_EXCEDIDO', `Um município pode ter até ${MAX_WEBHOOKS} webhooks. Exclua os que não usa.`);
  const { shown, stored } = newSecret(act);
  await insertRows(act, 'webhook', [{ ...webhook, segredo: stored, cursor: (await eventRange(act)).newest }]);
  await recordChanges(act, [created('webhook', webhook)]);
  await wake(act, deliverToWebhook, webhook.id);
  return { id: webhook.id, segredo: shown };
}

export async function mudarEstadoDoWebhook(act: Act, id: string, estado: Webhook['estado']): Promise<void> {
  await change(act, await lockWebhook(act, id), { estado });
}

/** The old secret signs too for a day, so that the partner can change over with no failure. */
export async function trocarSegredoDoWebhook(act: Act, id: string): Promise<string> {
  const webhook = await lockWebhook(act, id);
  const { shown, stored } = newSecret(act);
  const anteriorValeAte = new Date(act.agora.getTime() + OLD_SECRET_MS);
  await change(act, webhook, { anteriorValeAte }, { segredo: stored, segredoAnterior: webhook.segredo });
  return shown;
}

/** The cursor just before the first event of a day, in the town's time. */
export async function cursorBefore(tx: Tx, dia: Data): Promise<bigint> {
  const { first } = await tx.one<{ first: bigint | null }>(
    sql`select min(numero) as first from evento where ocorrido_em >= ${dia}::timestamp at time zone ${tx.tenant.fuso}`,
  );
  return first === null ? (await eventRange(tx)).newest : first - 1n;
}

/** Moves a webhook back, to be sent events again, or forward, past one that its partner will never take. */
export async function reposicionarWebhook(act: Act, id: string, where: () => Promise<bigint>): Promise<void> {
  const webhook = await lockWebhook(act, id);
  const [cursor, { oldest, newest }] = [await where(), await eventRange(act)];
  if (cursor < oldest || cursor > newest)
    throw entradaInvalida('after', `Os eventos guardados vão do cursor ${oldest} ao ${newest}.`);
  await change(act, webhook, { cursor });
}
