import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isIntrospectionType,
  isListType,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLInputType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { distintos, entradaInvalida, Recusa } from '../../kernel/index.js';
import { requireCitizen, requirePermission, requireSignedIn, requireStaff } from '../access/actor.js';
import { isId } from '../ids.js';
import type { Context } from './context.js';
import { ANY_LOGIN, CITIZEN, INHERITED, PUBLIC, SIGNED_IN, type AccessRule } from './decorators.js';

type AnyField = GraphQLField<unknown, Context, Record<string, unknown>>;
type AnyResolver = GraphQLFieldResolver<unknown, Context, Record<string, unknown>>;

const ruleOf = (holder: AnyField | GraphQLObjectType) => holder.extensions.access as AccessRule | undefined;

function ruleOfType(type: GraphQLObjectType): AccessRule | undefined {
  const node = type.name.endsWith('Connection') ? getNamedType(type.getFields().nodes?.type) : undefined;
  return ruleOf(isObjectType(node) ? node : type);
}

/**
 * What it takes to resolve a field: its own rule and that of the type it leads to, so no path through the graph
 * is a way round. `undefined` means that a rule is missing: a root field and an object type must each state one.
 */
export function rulesOf(schema: GraphQLSchema, parent: GraphQLObjectType, field: AnyField): AccessRule[] | undefined {
  const own = ruleOf(field) ?? INHERITED;
  const isRoot = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].includes(parent);
  const target = getNamedType(field.type);
  const ofTarget = isObjectType(target) ? ruleOfType(target) : INHERITED;
  if (!ofTarget || (isRoot && own === INHERITED)) return undefined;
  // A mutation whose result could not be shown is refused before it acts, or it would seem to fail and be sent again.
  const ofResult =
    parent === schema.getMutationType() && isObjectType(target)
      ? Object.values(target.getFields()).flatMap((part) => rulesOf(schema, target, part as AnyField) ?? [])
      : [];
  return distintos([own, ofTarget, ...ofResult]).filter((rule) => rule !== INHERITED && rule !== PUBLIC);
}

/** Refuses, by the field's name, what PostgreSQL would otherwise refuse with an error that helps nobody. */
function checkInput(name: string, value: unknown, declared: GraphQLInputType): void {
  const type = getNullableType(declared);
  if (value === null || value === undefined) return;
  if (isListType(type)) {
    for (const item of value as unknown[]) checkInput(name, item, type.ofType);
  } else if (isInputObjectType(type)) {
    for (const member of Object.values(type.getFields())) {
      checkInput(member.name, (value as Record<string, unknown>)[member.name], member.type);
    }
  } else if (typeof value === 'string') {
    if (type.name === 'ID' && !isId(value))
      throw entradaInvalida(name, `"${value.slice(0, 60)}" não é um id do Erário.`);
    if (value.includes('\0')) throw entradaInvalida(name, 'O texto contém um caractere nulo. Remova-o.');
    if (/\p{Surrogate}/u.test(value)) throw entradaInvalida(name, 'O texto contém um caractere cortado ao meio.');
  }
}

function enforce(rules: readonly AccessRule[] | undefined, { session }: Context): void {
  if (!rules) throw new Recusa('SEM_PERMISSAO', 'Este campo não declara quem pode usá-lo, e por isso ninguém pode.');
  for (const rule of rules) {
    if (rule === ANY_LOGIN) requireSignedIn(session.actor);
    else if (rule === SIGNED_IN) requireStaff(session.actor);
    else if (rule === CITIZEN) requireCitizen(session.actor);
    else requirePermission(session.actor, rule);
  }
}

export function objectTypesOf(schema: GraphQLSchema): GraphQLObjectType[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type));
}

/** Puts the access rules and the checks on input in front of every resolver that needs them. */
export function guardSchema(schema: GraphQLSchema): GraphQLSchema {
  for (const type of objectTypesOf(schema)) {
    for (const field of Object.values(type.getFields()) as AnyField[]) {
      const rules = rulesOf(schema, type, field);
      if (rules?.length === 0 && field.args.length === 0) continue;
      const guarded =
        (resolver: AnyResolver): AnyResolver =>
        (parent, args, context, info) => {
          enforce(rules, context);
          for (const argument of field.args) checkInput(argument.name, args[argument.name], argument.type);
          return resolver(parent, args, context, info);
        };
      field.resolve = guarded(field.resolve ?? defaultFieldResolver);
      field.subscribe &&= guarded(field.subscribe);
    }
  }
  return schema;
}
