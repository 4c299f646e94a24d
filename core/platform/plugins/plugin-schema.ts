import { extendSchema, getNamedType, isObjectType, parse, type GraphQLField, type GraphQLSchema } from 'graphql';
import { Recusa } from '../../kernel/index.js';
import type { Context } from '../graphql/context.js';
import { INHERITED } from '../graphql/decorators.js';
import { objectTypesOf } from '../graphql/guard.js';
import type { CampoGraphQL, Plugin } from './define-plugin.js';
import { pluginContext } from './plugin-context.js';

type AnyField = GraphQLField<unknown, Context, Record<string, unknown>>;

/** `nota-premiada` gives `notaPremiada`. */
const fieldPrefix = (plugin: Plugin) => plugin.nome.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function resolverOf(plugin: Plugin, { resolver }: CampoGraphQL, mutation: string | undefined): AnyField['resolve'] {
  return async (parent, args, context) => {
    const { app, tenant } = context.session;
    if (!(await app.plugins.of(tenant)).includes(plugin)) {
      throw new Recusa('SEM_PERMISSAO', `Este campo é do plugin "${plugin.nome}", que este município não usa.`);
    }
    if (!mutation) return resolver(pluginContext(await context.tx()), args, parent);
    return context.act(mutation, args.input ?? {}, (act) =>
      Promise.resolve(resolver(pluginContext(act), args, parent)),
    );
  };
}

function extend(base: GraphQLSchema, plugin: Plugin, permissions: readonly string[]): GraphQLSchema {
  if (!plugin.graphql) return base;
  const { tipos, campos } = plugin.graphql;
  const schema = extendSchema(base, parse(tipos));
  const prefix = fieldPrefix(plugin);
  const typePrefix = prefix.replace(/^./, (letter) => letter.toUpperCase());
  const stray = Object.keys(schema.getTypeMap()).find((name) => !base.getType(name) && !name.startsWith(typePrefix));
  if (stray) throw new Error(`o nome do tipo "${stray}" deve começar por "${typePrefix}"`);

  const unused = new Set(Object.keys(campos));
  for (const type of objectTypesOf(schema)) {
    const before = base.getType(type.name);
    if (!before) type.extensions = { access: INHERITED };
    for (const field of Object.values(type.getFields()) as AnyField[]) {
      if (isObjectType(before) && field.name in before.getFields()) continue;
      const name = `${type.name}.${field.name}`;
      const campo = campos[name];
      unused.delete(name);
      if (type === schema.getSubscriptionType()) throw new Error(`"${name}": um plugin não acrescenta assinaturas`);
      if (before && !field.name.startsWith(prefix))
        throw new Error(`o nome do campo "${name}" deve começar por "${prefix}"`);
      if (before && !campo) throw new Error(`falta "${name}" em graphql.campos, com a permissão e o resolver`);
      if (getNamedType(field.type) === schema.getQueryType()) throw new Error(`"${name}" não pode devolver Query`);
      if (!campo) continue;
      if (!permissions.includes(campo.permissao)) throw new Error(`a permissão "${campo.permissao}" não existe`);
      field.extensions = { access: campo.permissao };
      field.resolve = resolverOf(plugin, campo, type === schema.getMutationType() ? field.name : undefined);
    }
  }
  const [orphan] = unused;
  if (orphan) throw new Error(`"${orphan}" está em graphql.campos, mas não é um campo que graphql.tipos acrescente`);
  return schema;
}

/** Adds the plugins' types and fields to the installation's one schema. */
export function withPluginFields(base: GraphQLSchema, plugins: readonly Plugin[], corePermissions: readonly string[]) {
  return plugins.reduce((schema, plugin) => {
    try {
      return extend(schema, plugin, [...corePermissions, ...Object.keys(plugin.permissoes ?? {})]);
    } catch (error) {
      throw new Recusa(
        'PLUGIN_INVALIDO',
        `O GraphQL do plugin "${plugin.nome}" é inválido: ${(error as Error).message}.`,
      );
    }
  }, base);
}
