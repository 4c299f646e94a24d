import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import {
  getNullableType,
  getOperationAST,
  isIntrospectionType,
  isListType,
  NoSchemaIntrospectionCustomRule,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { getComplexity, type ComplexityEstimator } from 'graphql-query-complexity';
import { Decimal, entradaInvalida, Recusa } from '../kernel/index.js';
import { isOutsider, requireSignedIn, type Actor } from '../platform/access/actor.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../platform/graphql/connection.js';
import { PUBLIC } from '../platform/graphql/decorators.js';

export const MAX_REQUEST_BYTES = 1024 * 1024;
export const PARSE_OPTIONS = { maxTokens: 10_000 };
const MAX_DEPTH = 15;
const MAX_COST = 100_000;
const SHORT_LIST = 10;
const MUTATION_COST = 1000;
/** Enough for one mutation, so that aliases cannot try many passwords in one request. */
const MAX_COST_OF_A_VISITOR = 2 * MUTATION_COST - 1;

/** A field costs 1 unless it says otherwise, times the length of every list above it. */
const estimate: ComplexityEstimator = ({ type, field, args, childComplexity }) => {
  if (type.name === 'Mutation') return MUTATION_COST + childComplexity;
  if (field.args.some(({ name }) => name === 'first')) {
    const first = (args.first as number | null | undefined) ?? DEFAULT_PAGE_SIZE;
    return 1 + Math.min(Math.max(first, 1), MAX_PAGE_SIZE) * childComplexity;
  }
  const counted = type.name.endsWith('Connection') || isIntrospectionType(type);
  const { complexity } = field.extensions;
  return (
    (typeof complexity === 'number' ? complexity : 1) +
    (isListType(getNullableType(field.type)) && !counted ? SHORT_LIST : 1) * childComplexity
  );
};

/** A public query may count itself against a rate limit, which is a write: aliases must not ask for hundreds. */
const MAX_PUBLIC_QUERIES = 13;
const publicQueries: ComplexityEstimator = ({ type, field }) =>
  Number(type.name === 'Query' && field.extensions.access === PUBLIC);

export interface Operation {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
  readonly variables?: Record<string, unknown> | null;
  readonly operationName?: string | null;
}

export const tooDeep = (): Recusa =>
  new Recusa('LIMITE_EXCEDIDO', `A consulta tem mais de ${MAX_DEPTH} níveis. Divida-a em consultas menores.`);

/** Refuses a valid operation that is too much to run, before any of it runs. The same over HTTP and WebSocket. */
export function checkLimits({ schema, document, variables, operationName }: Operation, actor: Actor): void {
  if (!getOperationAST(document, operationName))
    throw entradaInvalida('operationName', 'Dê em "operationName" o nome de uma das operações do pedido.');
  const visitor = actor.tipo === 'ANONIMO';
  if (visitor && validate(schema, document, [NoSchemaIntrospectionCustomRule]).length > 0) requireSignedIn(actor);

  const refuse = () => {
    throw tooDeep();
  };
  validate(schema, document, [maxDepthRule({ n: MAX_DEPTH, flattenFragments: true, onReject: [refuse] })]);

  const given = { variables: variables ?? undefined, operationName: operationName ?? undefined };
  const measure = (estimator: ComplexityEstimator) =>
    getComplexity({ schema, query: document, estimators: [estimator], ...given });
  if (isOutsider(actor) && measure(publicQueries) > MAX_PUBLIC_QUERIES)
    throw new Recusa('LIMITE_EXCEDIDO', `Um pedido faz até ${MAX_PUBLIC_QUERIES} consultas públicas. Divida-o.`);
  const cost = measure(estimate);
  if (visitor && cost > MAX_COST_OF_A_VISITOR) requireSignedIn(actor);
  if (cost <= MAX_COST) return;
  const [asked, limit] = [BigInt(cost), MAX_COST].map((fields) => Decimal.de(fields).formatar());
  throw new Recusa(
    'LIMITE_EXCEDIDO',
    `A consulta pode trazer ${asked} campos, e o limite é de ${limit} campos. Peça páginas menores, com "first".`,
  );
}
