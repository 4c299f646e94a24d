import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Recusa } from '../kernel/index.js';
import type { App } from '../platform/app.js';
import { pluginsInUse } from '../platform/upgrade.js';
import { startCertificateListener } from './certificate-listener.js';
import { Graphs } from './graph.js';
import { createObservability } from './observability.js';
import { createRoutes } from './routes.js';
import { serveWebSockets } from './websocket.js';

const DRAIN_MS = 10_000;

export interface RunningServer {
  readonly url: string;
  /** Lets the requests under way finish. */
  close(): Promise<void>;
}

async function listen(server: Server, { port, host }: App['settings']): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'outro programa já a usa' : message;
    throw new Recusa(
      'CONFIGURACAO_INVALIDA',
      `Não foi possível abrir a porta ${port} de ${host}: ${cause}. Escolha outra em PORT.`,
    );
  }
}

/** `/health` answers 503 until `isReady` says otherwise. */
export async function startServer(app: App, isReady = () => true): Promise<RunningServer> {
  const graphs = new Graphs(app);
  await graphs.including(await pluginsInUse(app));
  const server = createServer();
  const sockets = serveWebSockets(server, app, graphs);
  server.on(
    'request',
    createRoutes(
      app,
      graphs,
      createObservability(app, () => sockets.count()),
      isReady,
    ),
  );
  // With PORT=0 the system chooses, and printed addresses must name its choice.
  app.settings.port = await listen(server, app.settings);
  const stopCertificateListener = await startCertificateListener(app).catch((error: unknown) => {
    server.close();
    throw error;
  });

  const { host, port } = app.settings;
  return {
    url: `http://${['0.0.0.0', '::', '127.0.0.1'].includes(host) ? 'localhost' : host}:${port}`,
    async close() {
      const closed = once(server.close(), 'close');
      const patience = setTimeout(() => {
        server.closeAllConnections();
        sockets.terminate();
      }, DRAIN_MS);
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      await Promise.all([sockets.close(), closed, stopCertificateListener()]);
      clearTimeout(patience);
      clearInterval(idle);
    },
  };
}
