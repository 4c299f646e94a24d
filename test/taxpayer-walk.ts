import { getNamedType, isLeafType, isNonNullType, isObjectType } from 'graphql';
import { MODULES } from '../core/modules/index.js';
import { PUBLIC } from '../core/platform/index.js';
import { nodeOf, ruleOf } from '../core/platform/graphql/rules.js';
import { TaxpayerGuard } from '../core/platform/taxpayer/taxpayer-guard.js';
import { schema } from './schema.js';

export const OPENINGS = MODULES.flatMap(({ openings = [] }) => openings);
const guard = new TaxpayerGuard(schema, OPENINGS);

export const fieldsOf = (type) => Object.values(type.getFields());
export const openFieldsOf = (type) => fieldsOf(type).filter((field) => guard.allows(type, field));

/** Every object type that a taxpayer can get to from a root. */
export function reachableTypes() {
  const types = new Set(['Query', 'Mutation', 'Subscription'].map((name) => schema.getType(name)));
  for (const type of types) {
    for (const target of openFieldsOf(type).map((field) => getNamedType(field.type)))
      if (isObjectType(target)) types.add(target);
  }
  return [...types];
}

const ROOTS = openFieldsOf(schema.getQueryType());
/** Each demands one of several arguments, which the schema cannot say. */
const DEMANDING = ['simulacaoDeParcelamento'];
const takesOnly = (field, name) =>
  !DEMANDING.includes(field.name) && field.args.every((arg) => arg.name === name || !isNonNullType(arg.type));
const LOOKUPS = ROOTS.filter((field) => field.args.some(({ name }) => name === 'id') && takesOnly(field, 'id'));
const isLookedUp = (type) => LOOKUPS.some((field) => getNamedType(field.type) === type);

/**
 * Selections that between them read all that is under a field, down to the records that the walk visits by their own
 * ids. Each holds one path, or the refusal of one field would hide its neighbours.
 */
function selectionsOf(field, above = []) {
  const target = getNamedType(field.type);
  if (isLeafType(target)) return [field.name];
  const node = nodeOf(target);
  const inside =
    isLookedUp(node ?? target) || above.includes(node ?? target) ? ['id'] : selectionsIn(node ?? target, above);
  return inside.map((one) =>
    node ? `${field.name}(first: 100) { totalCount nodes { ${one} } edges { cursor } }` : `${field.name} { ${one} }`,
  );
}

function selectionsIn(type, above = []) {
  // A field that demands an argument, such as a preview, has a test of its own.
  const fields = openFieldsOf(type).filter((field) => takesOnly(field));
  const all = fields.flatMap((field) => selectionsOf(field, [...above, type]));
  const [nested, leaves] = [true, false].map((is) => all.filter((one) => one.includes('{') === is));
  // Those that take a power of their own are only on types that are looked up.
  return [...(isLookedUp(type) ? leaves : [['__typename', ...leaves].join(' ')]), ...nested];
}

const TOO_COSTLY = /^A consulta pode trazer/;
/** As many public queries as one request may hold. */
const PUBLIC_BATCH = 13;

const chunks = (list, size) =>
  Array.from({ length: Math.ceil(list.length / size) }, (_, n) => list.slice(n * size, (n + 1) * size));

/**
 * Asks every root for every one of `ids`, then every open field of each record found. Gives all that came back as text,
 * the ids in it (a cursor holds one too), and the lists whose count tells of more rows than they show.
 */
export async function walk(client, ids) {
  const answers = [];
  async function ask(parts) {
    const { data, errors = [] } = await client.request(`{ ${parts.map((part, n) => `r${n}: ${part}`).join(' ')} }`);
    if (parts.length > 1 && TOO_COSTLY.test(errors[0]?.message)) {
      const [some, others] = chunks(parts, Math.ceil(parts.length / 2));
      return [...(await ask(some)), ...(await ask(others))];
    }
    const odd = errors.find(({ extensions }) => !['NAO_ENCONTRADO', 'SEM_PERMISSAO'].includes(extensions.code));
    if (odd) throw new Error(odd.message);
    answers.push(data, errors);
    return Object.values(data ?? {}).filter(Boolean);
  }

  const lists = ROOTS.filter((field) => takesOnly(field) && !LOOKUPS.includes(field));
  for (const selection of lists.flatMap((field) => selectionsOf(field))) await ask([selection]);
  for (const lookup of LOOKUPS) {
    const { name, type } = lookup;
    const selections = selectionsIn(getNamedType(type));
    for (const some of chunks(ids, ruleOf(lookup) === PUBLIC ? PUBLIC_BATCH : 500)) {
      const found = await ask(some.map((id) => `${name}(id: "${id}") { id }`));
      const parts = found.flatMap(({ id }) => selections.map((one) => `${name}(id: "${id}") { ${one} }`));
      for (const few of chunks(parts, 150)) await ask(few);
    }
  }

  const miscounted = [];
  const text = JSON.stringify(answers, (key, value) => {
    if (value?.nodes && value.totalCount !== value.nodes.length) miscounted.push(key);
    return key === 'cursor' ? Buffer.from(value, 'base64url').toString() : value;
  });
  return { text, ids: new Set(text.match(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g)), miscounted };
}
