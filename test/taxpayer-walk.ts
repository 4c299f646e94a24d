import { getNamedType, isLeafType, isNonNullType, isObjectType } from 'graphql';
import { MODULES } from '../core/modules/index.js';
import { nodeOf } from '../core/platform/graphql/rules.js';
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
const takesOnly = (field, name) => field.args.every((arg) => arg.name === name || !isNonNullType(arg.type));
const LOOKUPS = ROOTS.filter((field) => field.args.some(({ name }) => name === 'id') && takesOnly(field, 'id'));
const isLookedUp = (type) => LOOKUPS.some((field) => getNamedType(field.type) === type);

/** A field with all that is under it, down to the records that the walk visits by their own ids. */
function selectionOf(field) {
  const target = getNamedType(field.type);
  if (isLeafType(target)) return field.name;
  const all = (type) => (isLookedUp(type) ? 'id' : openFieldsOf(type).map(selectionOf).join(' '));
  const node = nodeOf(target);
  if (!node) return `${field.name} { ${all(target)} }`;
  return `${field.name}(first: 100) { totalCount nodes { ${all(node)} } edges { cursor } }`;
}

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
    const odd = errors.find(({ extensions }) => !['NAO_ENCONTRADO', 'SEM_PERMISSAO'].includes(extensions.code));
    if (odd) throw new Error(odd.message);
    answers.push(data, errors);
    return Object.values(data ?? {}).filter(Boolean);
  }

  for (const root of ROOTS.filter((field) => takesOnly(field) && !LOOKUPS.includes(field)))
    await ask([selectionOf(root)]);
  for (const { name, type } of LOOKUPS) {
    const selections = openFieldsOf(getNamedType(type)).map(selectionOf);
    for (const some of chunks(ids, 500)) {
      const found = await ask(some.map((id) => `${name}(id: "${id}") { id }`));
      // One field at a time, or the refusal of one would hide the others.
      for (const few of chunks(found, 8))
        await ask(few.flatMap(({ id }) => selections.map((one) => `${name}(id: "${id}") { ${one} }`)));
    }
  }

  const miscounted = [];
  const text = JSON.stringify(answers, (key, value) => {
    if (value?.nodes && value.totalCount !== value.nodes.length) miscounted.push(key);
    return key === 'cursor' ? Buffer.from(value, 'base64url').toString() : value;
  });
  return { text, ids: new Set(text.match(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g)), miscounted };
}
