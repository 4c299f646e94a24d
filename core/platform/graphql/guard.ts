import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isIntrospectionType,
  isListType,
  isObjectType,
  type GraphQLInputType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { distintos, entradaInvalida, Recusa } from '../../kernel/index.js';
import { requireCitizen, requirePermission, requireSignedIn, requireStaff } from '../access/actor.js';
import { isId } from '../ids.js';
import type { Opening } from '../taxpayer/openings.js';
import { TaxpayerGuard } from '../taxpayer/taxpayer-guard.js';
import type { Context } from './context.js';
import { ANY_LOGIN, CITIZEN, INHERITED, PUBLIC, SIGNED_IN, type AccessRule } from './decorators.js';
import { nodeOf, ruleOf, type AnyField, type AnyResolver } from './rules.js';

/**
 * What it takes to resolve a field: its own rule and that of the type it leads to, so no path through the graph
 * is a way round. `undefined` means that a rule is missing: a root field and an object type must each state one.
 */
export function rulesOf(schema: GraphQLSchema, parent: GraphQLObjectType, field: AnyField): AccessRule[] | undefined {
  const own = ruleOf(field) ?? INHERITED;
  const isRoot = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].includes(parent);
  const target = getNamedType(field.type);
  const ofTarget = isObjectType(target) ? ruleOf(nodeOf(target) ?? target) : INHERITED;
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

function guardField(schema: GraphQLSchema, taxpayers: TaxpayerGuard, type: GraphQLObjectType, field: AnyField): void {
  const rules = rulesOf(schema, type, field);
  const isOpen = rules !== undefined && taxpayers.allows(type, field);
  const checks = isOpen ? taxpayers.checksOn(type, field) : [];
  // Most fields need nothing, from anyone who can reach them, and are left as they are.
  const isPlain = isOpen ? checks.length === 0 : !taxpayers.reaches(type);
  if (isPlain && rules?.length === 0 && field.args.length === 0) return;

  const guarded = (resolver: AnyResolver, wrappers: typeof checks): AnyResolver => {
    const forTaxpayers = wrappers.reduce((inner, wrap) => wrap(inner), resolver);
    return (parent, args, context, info) => {
      const isTaxpayer = context.session.actor.tipo === 'CIDADAO';
      if (!isTaxpayer) enforce(rules, context);
      else if (!isOpen) requireStaff(context.session.actor);
      for (const argument of field.args) checkInput(argument.name, args[argument.name], argument.type);
      return (isTaxpayer ? forTaxpayers : resolver)(parent, args, context, info);
    };
  };
  field.resolve = guarded(field.resolve ?? defaultFieldResolver, checks);
  field.subscribe &&= guarded(field.subscribe, isOpen ? taxpayers.admissionTo(type, field) : []);
}

/** Puts the access rules and the checks on input in front of every resolver that needs them. */
export function guardSchema(schema: GraphQLSchema, openings: readonly Opening[]): GraphQLSchema {
  const taxpayers = new TaxpayerGuard(schema, openings);
  for (const type of objectTypesOf(schema)) {
    for (const field of Object.values(type.getFields())) guardField(schema, taxpayers, type, field as AnyField);
  }
  return schema;
}
