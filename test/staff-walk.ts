import { getNamedType, isLeafType, isNonNullType } from 'graphql';
import { nodeOf } from '../core/platform/graphql/rules.js';
import { schema } from './schema.js';

const PAGE = 20;
const ROOT_PAGE = 200;

const freeFieldsOf = (type) =>
  Object.values(type.getFields()).filter(({ args }) => !args.some((arg) => isNonNullType(arg.type)));

/** Asks for all the parts at once and, if any is refused, for each half, as one refusal would hide its neighbours. */
export async function answersTo(client, parts, within = (inside) => inside) {
  const { data, errors = [] } = await client.request(`{ ${within(parts.join(' '))} }`);
  if (errors.length === 0) return [data];
  if (parts.length > 1) {
    const half = parts.length >> 1;
    const halves = [parts.slice(0, half), parts.slice(half)];
    return (await Promise.all(halves.map((some) => answersTo(client, some, within)))).flat();
  }
  // A field may refuse, if only for want of one of several arguments. A request that was never run has no path.
  if (errors.every(({ path }) => path)) return [data];
  throw new Error(`${errors[0].message} in ${within(parts[0])}`);
}

const valuesAt = (answers, path) => path.reduce((values, key) => values.flatMap((one) => one?.[key] ?? []), answers);

/** How to go down a field, asking for `first` rows if it is a connection. */
function edgeOf(field) {
  const target = getNamedType(field.type);
  const node = nodeOf(target);
  return node
    ? {
        type: node,
        keys: [field.name, 'nodes'],
        down: (x, first) => `${field.name}(first: ${first}) { nodes { ${x} } }`,
      }
    : { type: target, keys: [field.name], down: (x) => `${field.name} { ${x} }` };
}

/**
 * Reads every field that demands no argument, from every root, and goes on down any edge that shows a record not yet
 * seen. `calls` gives the arguments of roots that demand some. Gives what came back, as text, by the path that led to it.
 */
export async function walkAsStaff(client, calls = []) {
  const [texts, seen] = [new Map(), new Set()];
  const root = schema.getQueryType();
  const places = [
    { type: root, path: [], above: [], within: (inside) => inside },
    ...calls.map(([name, args]) => ({
      type: getNamedType(root.getFields()[name].type),
      ...{ path: [name], above: [], within: (inside) => `${name}(${args}) { ${inside} }` },
    })),
  ];
  for (const { type, path, above, within } of places) {
    const fields = freeFieldsOf(type);
    const leaves = fields.filter((field) => isLeafType(getNamedType(field.type)));
    const edges = fields.filter((field) => !leaves.includes(field)).map(edgeOf);
    const page = type === root ? ROOT_PAGE : PAGE;
    const probes = edges.map(({ type, down }) => down('id' in type.getFields() ? 'id' : '__typename', page));
    const answers = await answersTo(client, [...leaves.map(({ name }) => name), ...probes], within);
    texts.set(path.join('.'), (texts.get(path.join('.')) ?? '') + JSON.stringify(answers));

    for (const edge of edges) {
      const found = valuesAt(answers, [...path, ...edge.keys]);
      const keys = found.map(({ id }) => id && `${edge.type.name} ${id}`);
      if (!keys.some((key) => (key ? !seen.has(key) : !above.includes(edge.type)))) continue;
      keys.forEach((key) => seen.add(key));
      places.push({
        ...{ type: edge.type, path: [...path, ...edge.keys], above: [...above, edge.type] },
        within: (inside) => within(edge.down(inside, Math.min(found.length, page))),
      });
    }
  }
  return texts;
}
