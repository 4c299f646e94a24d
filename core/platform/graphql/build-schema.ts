import 'reflect-metadata';
import { lexicographicSortSchema, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, type NonEmptyArray } from 'type-graphql';
import { watchLooks } from '../looks/watch-schema.js';
import type { Module } from '../module.js';
import type { Plugin } from '../plugins/define-plugin.js';
import { withPluginFields } from '../plugins/plugin-schema.js';
import { guardSchema } from './guard.js';

/** TypeGraphQL insists on one, though every subscription here pulls from the database. */
const NO_PUBSUB = {
  publish: () => undefined,
  subscribe: (): never => {
    throw new Error('Subscriptions declare their own source');
  },
};

let core: GraphQLSchema | undefined;

export function buildSchema(modules: readonly Module[], plugins: readonly Plugin[] = []): GraphQLSchema {
  const resolvers = modules.flatMap((module) => module.resolvers ?? []) as NonEmptyArray<new () => object>;
  const permissions = modules.flatMap((module) => module.permissions ?? []).map(({ codigo }) => codigo);
  // Decorators register themselves for the whole process, so the core's schema is built once. Sorting makes a copy.
  core ??= buildSchemaSync({ resolvers, validate: false, pubSub: NO_PUBSUB });
  const openings = modules.flatMap((module) => module.openings ?? []);
  const schema = guardSchema(withPluginFields(lexicographicSortSchema(core), plugins, permissions), openings);
  return watchLooks(
    schema,
    modules.flatMap((module) => module.personalData ?? []),
  );
}
