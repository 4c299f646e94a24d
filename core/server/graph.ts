import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import type { RequestHandler } from 'express';
import { GraphQLError, OperationTypeNode, type GraphQLSchema } from 'graphql';
import { distintos, Recusa } from '../kernel/index.js';
import type { App } from '../platform/app.js';
import { buildSchema } from '../platform/graphql/build-schema.js';
import type { Context } from '../platform/graphql/context.js';
import type { Plugin } from '../platform/plugins/define-plugin.js';
import type { Tenant } from '../platform/tenancy/tenant.js';
import { explain, formatGraphQLError } from './errors.js';
import { checkLimits, PARSE_OPTIONS } from './limits.js';

export interface Graph {
  readonly schema: GraphQLSchema;
  /** Takes the request's `Context` from `response.locals`. */
  readonly handler: RequestHandler;
}

const limits: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ schema, document, operation, request, contextValue }) {
        try {
          if (operation?.operation === OperationTypeNode.SUBSCRIPTION)
            throw new Recusa(
              'ENTRADA_INVALIDA',
              'Uma assinatura se faz por WebSocket (graphql-ws), neste mesmo endereço.',
            );
          checkLimits({ schema, document, ...request }, contextValue.session.actor);
          return Promise.resolve();
        } catch (error) {
          const status = error instanceof Recusa && error.codigo === 'NAO_AUTENTICADO' ? 401 : 400;
          const originalError = error as Error;
          throw new GraphQLError(originalError.message, { originalError, extensions: { http: { status } } });
        }
      },
    }),
};

/** Data whose reading is not on record is not shown. A mutation has acted by now, and must not seem to have failed. */
const looksFirst: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      async willSendResponse({ contextValue: context, operation, response }) {
        try {
          await context.finish();
        } catch (error) {
          const errors = [explain(error, context.session.app.log)];
          if (operation?.operation !== OperationTypeNode.MUTATION)
            response.body = { kind: 'single', singleResult: { data: null, errors } };
        }
      },
    }),
};

async function createGraph(app: App, plugins: readonly Plugin[]): Promise<Graph> {
  const schema = buildSchema(app.modules, plugins);
  const apollo = new ApolloServer<Context>({
    schema,
    introspection: true,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    parseOptions: PARSE_OPTIONS,
    logger: app.log,
    formatError: (_formatted, error) => formatGraphQLError(error, app.log),
    plugins: [
      limits,
      looksFirst,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return {
    schema,
    handler: expressMiddleware(apollo, { context: ({ res }) => Promise.resolve(res.locals.context as Context) }),
  };
}

/** The installation's one schema. It is built again when a town starts to use a plugin that adds to it. */
export class Graphs {
  private current?: { plugins: readonly Plugin[]; graph: Promise<Graph> };

  constructor(private readonly app: App) {}

  including(wanted: readonly Plugin[]): Promise<Graph> {
    const previous = this.current;
    const plugins = distintos([...(previous?.plugins ?? []), ...wanted.filter(({ graphql }) => graphql)]);
    if (previous?.plugins.length === plugins.length) return previous.graph;
    const graph = createGraph(this.app, plugins);
    this.current = { plugins, graph };
    // One town's broken plugin must not take the schema from the others.
    graph.catch(() => (this.current = previous));
    return graph;
  }

  async of(tenant: Tenant): Promise<Graph> {
    return this.including(await this.app.plugins.of(tenant));
  }
}
