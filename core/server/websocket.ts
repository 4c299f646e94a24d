import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { execute, GraphQLError, parse, subscribe, validate, type ExecutionArgs, type ExecutionResult } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { garantido, Recusa } from '../kernel/index.js';
import { isOutsider } from '../platform/access/actor.js';
import { authenticate } from '../platform/access/tokens.js';
import type { App } from '../platform/app.js';
import { isOutage } from '../platform/database/pool.js';
import type { Session } from '../platform/database/transaction.js';
import { Context, type Connection } from '../platform/graphql/context.js';
import { clientAddress } from './client-address.js';
import { areaOfRequest, bearerOf } from './credentials.js';
import { admitSite } from './cross-site.js';
import { explain, formatGraphQLError, statusOf } from './errors.js';
import type { Graphs } from './graph.js';
import { checkLimits, MAX_REQUEST_BYTES, PARSE_OPTIONS } from './limits.js';
import { OutsiderSockets } from './outsider-sockets.js';
import { identify, visitorOf } from './visit.js';

const MAX_OPERATIONS_PER_SOCKET = 50;
const MAX_OPERATIONS_OF_AN_OUTSIDER = 2;
const TRY_AGAIN_LATER = 1013;

type Arguments = ExecutionArgs & { contextValue: Context; leave: AbortController };

const slugOf = (request: IncomingMessage) => /^\/t\/([^/?]+)\/graphql\/?(\?|$)/.exec(request.url ?? '')?.[1];

/** A browser cannot set a socket's headers, so the token may also come in the connection's parameters. */
async function signIn(
  app: App,
  request: IncomingMessage,
  parameters: Readonly<Record<string, unknown>> = {},
): Promise<{ session: Session; secret?: string }> {
  const visitor = await visitorOf(app, slugOf(request));
  const secret = bearerOf(parameters.authorization ?? parameters.Authorization);
  return secret ? { secret, session: await authenticate(visitor, secret) } : identify(visitor, request);
}

async function prepare(
  graphs: Graphs,
  session: Session,
  connection: Connection,
  payload: SubscribePayload,
): Promise<Arguments> {
  const { schema } = await graphs.of(session.tenant);
  const document = parse(payload.query, PARSE_OPTIONS);
  const [invalid] = validate(schema, document);
  if (invalid) throw invalid;
  checkLimits({ schema, document, ...payload }, session.actor);
  const leave = new AbortController();
  const contextValue = new Context(session, { ...connection, closed: leave.signal });
  return {
    schema,
    document,
    contextValue,
    leave,
    operationName: payload.operationName,
    variableValues: payload.variables,
  };
}

/** A subscription that cannot start ends in an `error` message, like one that fails later, rather than in a value. */
async function* failing({ errors }: ExecutionResult): AsyncGenerator<ExecutionResult, void, void> {
  yield await Promise.reject<ExecutionResult>(garantido(errors?.[0]));
}

/** No database connection is held while a value goes out to a slow client, and leaving does not wait for the next event. */
async function follow(args: Arguments): Promise<AsyncIterable<ExecutionResult>> {
  const { contextValue: context, leave } = args;
  const opened = await subscribe(args).finally(() => context.finish());
  const source = Symbol.asyncIterator in opened ? opened : failing(opened);
  let resolving: Promise<unknown> = Promise.resolve();
  const results: AsyncGenerator<ExecutionResult> = {
    [Symbol.asyncIterator]: () => results,
    [Symbol.toStringTag]: 'AsyncGenerator',
    next: () => (resolving = source.next().finally(() => context.finish())),
    throw: (error) => source.throw(error),
    async return() {
      leave.abort();
      // A value that is being resolved keeps its snapshot to the end.
      await Promise.allSettled([resolving]);
      return source.return().finally(() => context.finish());
    },
  } as AsyncGenerator<ExecutionResult>;
  return results;
}

interface WebSockets {
  count(): number;
  /** Says goodbye to each client, and waits for its answer. */
  close(): Promise<void>;
  /** Stops waiting. */
  terminate(): void;
}

/** Serves `/t/{slug}/graphql` over graphql-ws. Every operation signs in afresh. */
export function serveWebSockets(server: Server, app: App, graphs: Graphs): WebSockets {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES });
  server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    socket.on('error', () => socket.destroy());
    visitorOf(app, slugOf(request))
      .then((visitor) => admitSite(request, visitor))
      .then(
        () => sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client, request)),
        (error: unknown) => {
          const status = statusOf(explain(error, app.log));
          socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\n\r\n`, () => socket.destroy());
        },
      );
  });

  const format = (errors: readonly GraphQLError[]) => errors.map((error) => formatGraphQLError(error, app.log));
  const addressOf = (request: IncomingMessage) => clientAddress(request, app.settings.trustedProxies);
  const outsiders = new OutsiderSockets();
  const service = useServer(
    {
      onConnect: ({ extra, connectionParams }) =>
        signIn(app, extra.request, connectionParams).then(
          ({ session }) => {
            if (!isOutsider(session.actor) || outsiders.admit(extra.socket, addressOf(extra.request))) return true;
            extra.socket.close(TRY_AGAIN_LATER, 'MUITAS_TENTATIVAS');
            return false;
          },
          (error: unknown) => {
            if (error instanceof Recusa && !isOutage(error)) return false;
            extra.socket.close(TRY_AGAIN_LATER, explain(error, app.log).extensions.code);
            return false;
          },
        ),
      async onSubscribe({ extra, connectionParams, subscriptions }, _id, payload) {
        try {
          const open = Object.keys(subscriptions).length;
          const allow = (most: number) => {
            if (open > most)
              throw new Recusa('LIMITE_EXCEDIDO', `Uma conexão comporta até ${most} operações ao mesmo tempo.`);
          };
          allow(MAX_OPERATIONS_PER_SOCKET);
          const { session, secret } = await signIn(app, extra.request, connectionParams);
          if (isOutsider(session.actor)) allow(MAX_OPERATIONS_OF_AN_OUTSIDER);
          const connection = { ip: addressOf(extra.request), area: areaOfRequest(extra.request), secret };
          return await prepare(graphs, session, connection, payload);
        } catch (error) {
          return [new GraphQLError((error as Error).message, { originalError: error as Error })];
        }
      },
      subscribe: (args) => follow(args as Arguments),
      execute: (args) => Promise.resolve(execute(args)).finally(() => (args as Arguments).contextValue.finish()),
      onNext: (_context, _id, _payload, _args, { data, errors }) => ({ data, errors: errors && format(errors) }),
      onError: (_context, _id, _payload, errors) => format(errors),
    },
    sockets,
    // A ping queues behind what the client has not read, so one that falls behind misses it and is cut off.
    app.settings.webSocketTimeoutMs,
  );
  return {
    count: () => sockets.clients.size,
    close: async () => service.dispose(),
    terminate: () => sockets.clients.forEach((client) => client.terminate()),
  };
}
