import { distintos, entradaInvalida, Recusa } from '../../kernel/index.js';
import type { Actor } from '../access/actor.js';
import { represented, type Power, type Representation } from '../access/representation.js';
import { allOf, identifier, sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { Hook } from '../hooks.js';
import { areOwned, type Ownership } from './openings.js';

/** The ids that one input of an operation names. */
interface Named {
  readonly campo: string;
  readonly ownership: Ownership;
  readonly ids: readonly string[];
}

/** The inputs that an operation takes from taxpayers, with whose rows each one's ids must be. */
export type AllowedInputs = ReadonlyMap<string, Ownership | undefined>;

/** Runs before an account's mutation on a contribuinte's behalf, which a handler may refuse. */
export const actingOnBehalf = new Hook<{ contribuinteId: string; power: Power }, Tx>();

/** The same whether the record is another person's or does not exist. */
export const notYours = (campo?: string): Recusa =>
  new Recusa('NAO_ENCONTRADO', 'Não foi possível encontrar isto entre os dados a que você tem acesso.', campo);

export const lacksPower = ({ descricao }: Power): Recusa =>
  new Recusa('SEM_PERMISSAO', `A procuração não dá este poder: ${descricao.replace(/^./, (c) => c.toLowerCase())}.`);

function namedIn(given: object, allowed: AllowedInputs): Named[] {
  return Object.entries(given).flatMap(([campo, value]: [string, unknown]) => {
    if (value === null || value === undefined) return [];
    if (!allowed.has(campo))
      throw new Recusa('SEM_PERMISSAO', `O campo "${campo}" é reservado aos servidores do município.`, campo);
    const ownership = allowed.get(campo);
    const ids = distintos([value].flat() as string[]);
    return ownership && ids.length > 0 ? { campo, ownership, ids } : [];
  });
}

async function ownerOfAll(tx: Tx, candidates: readonly Representation[], named: readonly Named[]) {
  const ownsAll = named.map(
    ({ ownership: { table, where }, ids }) => sql`${ids.length} = (
      select count(*) from ${identifier(table)} t where t.id = any(${ids}) and (${where(sql`r.ids`, sql`null::uuid`)}))`,
  );
  const list = JSON.stringify(candidates.map(({ id, ids }, n) => ({ id, ids, n })));
  const owner = await tx.first<{ id: string }>(sql`
    select r.id from jsonb_to_recordset(${list}::text::jsonb) r (id uuid, ids uuid[], n int)
    where ${allOf(ownsAll)} order by r.n limit 1`);
  return owner?.id;
}

/** Whether a request names nothing but the account's own rows. */
export async function isForTheAccount(tx: Tx, actor: Actor, given: object, allowed: AllowedInputs): Promise<boolean> {
  for (const { ownership, ids } of namedIn(given, allowed)) {
    if ((await areOwned(tx, { ...actor, representacoes: [] }, ownership, ids)).includes(false)) return false;
  }
  return true;
}

/** The one contribuinte to whom all the ids of a request belong, and for whom the actor holds this power. */
export async function onWhoseBehalf(
  tx: Tx,
  actor: Actor,
  given: object,
  allowed: AllowedInputs,
  power: Power,
): Promise<string> {
  const named = namedIn(given, allowed);
  if (named.length === 0) {
    const campos = [...allowed].flatMap(([campo, ownership]) => (ownership ? campo : []));
    throw entradaInvalida(campos[0] ?? 'input', `Informe a que o pedido se refere: ${campos.join(' ou ')}.`);
  }
  const owner = await ownerOfAll(tx, represented(actor, power), named);
  if (owner) return owner;

  // The refusal tells only what the actor could have seen anyway.
  for (const { campo, ownership, ids } of named) {
    if ((await areOwned(tx, actor, ownership, ids)).includes(false)) throw notYours(campo);
  }
  if (await ownerOfAll(tx, represented(actor), named)) throw lacksPower(power);
  throw new Recusa('OPERACAO_RECUSADA', 'Um pedido trata de um só contribuinte. Faça um para cada.', named[0]?.campo);
}
