import {
  getNamedType,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
} from 'graphql';
import type { Context } from './context.js';
import { ANY_LOGIN, CITIZEN, INHERITED, PUBLIC, type AccessRule } from './decorators.js';

export type AnyField = GraphQLField<unknown, Context, Record<string, unknown>>;
export type AnyResolver = GraphQLFieldResolver<unknown, Context, Record<string, unknown>>;

export const ruleOf = (holder: AnyField | GraphQLObjectType) => holder.extensions.access as AccessRule | undefined;

/** A permission, or `SIGNED_IN`. */
export const isForStaff = (rule: AccessRule = INHERITED): boolean =>
  ![INHERITED, PUBLIC, CITIZEN, ANY_LOGIN].includes(rule);

/** What a connection lists. */
export function nodeOf(type: GraphQLObjectType): GraphQLObjectType | undefined {
  const node = type.name.endsWith('Connection') ? getNamedType(type.getFields().nodes?.type) : undefined;
  return isObjectType(node) ? node : undefined;
}
