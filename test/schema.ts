import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { MODULES } from '../core/modules/index.js';
import { buildSchema } from '../core/platform/graphql/build-schema.js';

export const schema = buildSchema(MODULES);

export const rootFields = ['Query', 'Mutation', 'Subscription'].flatMap((type) =>
  Object.values(schema.getType(type).getFields()).map((field) => ({ operation: type.toLowerCase(), field })),
);

const SAMPLES = {
  String: '"x"',
  Int: '2025',
  Boolean: 'true',
  Data: '"2025-01-15"',
  Mes: '"2024-01"',
  Dinheiro: '"1"',
  Decimal: '"1"',
  JSON: '"1"',
};

/** Types that, like a connection, answer for a filter with a count. */
const COUNTS = { PacoteDeNfses: 'totalCount: quantidade' };

const membersOf = (type) =>
  isInputObjectType(getNamedType(type)) ? Object.values(getNamedType(type).getFields()) : [];

/** The dotted path of every id that a field takes, at any depth. */
export function idPaths(members, prefix = '') {
  return members.flatMap(({ name, type }) =>
    getNamedType(type).name === 'ID' ? prefix + name : idPaths(membersOf(type), `${prefix}${name}.`),
  );
}

function literal(declared, path, target, id, given) {
  if (path !== target && path in given) return given[path];
  const type = getNullableType(declared);
  if (isListType(type)) return `[${literal(type.ofType, path, target, id, given)}]`;
  if (isInputObjectType(type)) return `{ ${argumentsOf(membersOf(type), `${path}.`, target, id, given)} }`;
  if (isEnumType(type)) return type.getValues()[0].name;
  return type.name === 'ID' ? `"${id}"` : SAMPLES[type.name];
}

function argumentsOf(members, prefix, target, id, given) {
  const wanted = members.filter(
    ({ name, type }) => isNonNullType(type) || prefix + name in given || `${target}.`.startsWith(`${prefix}${name}.`),
  );
  return wanted.map(({ name, type }) => `${name}: ${literal(type, prefix + name, target, id, given)}`).join(', ');
}

/**
 * A valid operation on one root field: what is required, with `id` at the path `target` and wherever else one is due.
 * `given` has, by path, the literals that the samples would not do for.
 */
export function operationOn({ operation, field }, id, target = '', given = {}) {
  const args = argumentsOf(field.args, '', target, id, given);
  const type = getNamedType(field.type);
  const count = type.name.endsWith('Connection') ? 'totalCount' : COUNTS[type.name];
  const selection = isLeafType(type) ? '' : `{ ${count ?? '__typename'} }`;
  return `${operation} { result: ${field.name}${args && `(${args})`} ${selection} }`;
}
