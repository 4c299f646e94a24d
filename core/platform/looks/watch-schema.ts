import {
  assertObjectType,
  getNullableType,
  isListType,
  Kind,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import type { Context } from '../graphql/context.js';
import type { PersonalData } from './personal-data.js';

function selectsOnly(labels: readonly string[], info: GraphQLResolveInfo, set: SelectionSetNode | undefined): boolean {
  return (set?.selections ?? []).every((selection) => {
    if (selection.kind === Kind.FIELD) return ['id', '__typename', ...labels].includes(selection.name.value);
    const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : info.fragments[selection.name.value];
    return selectsOnly(labels, info, fragment?.selectionSet);
  });
}

function isInList({ path, returnType }: GraphQLResolveInfo): boolean {
  for (let step = path.prev; step; step = step.prev) if (typeof step.key === 'number') return true;
  return isListType(getNullableType(returnType));
}

const isOnlyListed = (labels: readonly string[], info: GraphQLResolveInfo) =>
  isInList(info) && info.fieldNodes.every(({ selectionSet }) => selectsOnly(labels, info, selectionSet));

/**
 * Notes every record of a declared type that goes into an answer. GraphQL calls a type's `isTypeOf` once for each such
 * record, whichever field led to it and only after that field's guard, so no resolver needs wrapping.
 */
export function watchLooks(schema: GraphQLSchema, declarations: readonly PersonalData[]): GraphQLSchema {
  for (const declaration of declarations) {
    const type = assertObjectType(schema.getType(declaration.type));
    const { isTypeOf } = type;
    const labels = declaration.subject?.labels;
    type.isTypeOf = (record: { id: string }, context: Context, info) => {
      const { session, looks } = context;
      if (session.actor.id) {
        if (labels && isOnlyListed(labels, info)) looks.list(session, record.id);
        else looks.show(session, declaration, record);
      }
      return isTypeOf?.(record, context, info) ?? true;
    };
  }
  return schema;
}
