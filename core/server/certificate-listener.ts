import { constants } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { SecureContextOptions, TLSSocket } from 'node:tls';
import express, { type ErrorRequestHandler } from 'express';
import { Recusa } from '../kernel/index.js';
import type { App } from '../platform/app.js';
import { ticketUrl } from '../platform/identity/certificate.js';
import type { CertificateSettings } from '../platform/identity/settings.js';
import { readTrust, trustFiles, versionOf } from '../platform/identity/trust-folder.js';
import { explain, statusOf } from './errors.js';
import { soapRoutes } from './soap.routes.js';
import { visitorOf } from './visit.js';

/** Every request gets a handshake of its own, so that the certificate is judged now and not when it was first seen. */
const HEADERS = { Connection: 'close', 'Cache-Control': 'no-store', 'Referrer-Policy': 'no-referrer' };

async function readOptions({ certFile, keyFile, trustFolder }: CertificateSettings): Promise<SecureContextOptions> {
  const trust = await readTrust(await trustFiles(trustFolder));
  const [cert, key] = [await readFile(certFile), await readFile(keyFile)];
  return { ...trust, cert, key, secureOptions: constants.SSL_OP_NO_TICKET };
}

const currentVersion = async ({ certFile, keyFile, trustFolder }: CertificateSettings) =>
  versionOf([certFile, keyFile, ...(await trustFiles(trustFolder))]);

const misconfigured = (error: unknown) =>
  new Recusa('CONFIGURACAO_INVALIDA', `O login por certificado não pôde ser preparado: ${(error as Error).message}.`);

async function listen(app: App, settings: CertificateSettings) {
  let version = await currentVersion(settings);
  // A bad certificate is let through the handshake, to be refused in words rather than by the browser's error page.
  const server = createServer({ ...(await readOptions(settings)), requestCert: true, rejectUnauthorized: false });
  // A bad signature leaves an error in OpenSSL's queue that would break the next read. Reading the certificate clears it.
  server.prependListener('secureConnection', (socket: TLSSocket) => socket.getPeerCertificate());

  /** Takes up the files if the operator has changed them, and says so. */
  async function renewed(): Promise<boolean> {
    const latest = await currentVersion(settings);
    if (latest === version) return false;
    server.setSecureContext(await readOptions(settings));
    version = latest;
    return true;
  }

  async function nextAddress({ url = '', socket }: IncomingMessage): Promise<string> {
    const [, slug, pedido = ''] = /^\/t\/([^/]+)\/login\/certificado\?pedido=([\w.-]+)$/.exec(url) ?? [];
    const session = await visitorOf(app, slug);
    // After a change, the browser is asked to make another handshake.
    return (await renewed()) ? url : ticketUrl(session, pedido, socket as TLSSocket);
  }

  const routes = express()
    .disable('x-powered-by')
    .disable('etag')
    .use((_request, response, next) => {
      response.set(HEADERS);
      next();
    })
    // A service judges the certificate itself, so the handshake that was made will do.
    .use('/t/:slug/ws', (_request, _response, next) => renewed().then(() => next()))
    .use('/t/:slug', soapRoutes(app))
    .use(async (request, response) => void response.writeHead(303, { Location: await nextAddress(request) }).end())
    .use(((error, _request, response, _next) => {
      const explained = explain(error, app.log);
      response.status(statusOf(explained)).type('text/plain').send(explained.message);
    }) satisfies ErrorRequestHandler);
  server.on('request', routes);
  await once(server.listen(settings.port, settings.host ?? app.settings.host), 'listening');
  return server;
}

/**
 * A TLS listener that asks for the client's certificate, for logins and for the SOAP services alone.
 * A proxy that ends TLS cannot pass one on, and asking on the main address would prompt every visitor.
 * Gives the way to stop it.
 */
export async function startCertificateListener(app: App): Promise<() => Promise<unknown>> {
  const settings = app.settings.certificateLogin;
  if (!settings) return () => Promise.resolve();
  const server = await listen(app, settings).catch((error: unknown) => {
    throw misconfigured(error);
  });
  if (settings.port === 0) {
    settings.origin = Object.assign(new URL(settings.origin), { port: (server.address() as AddressInfo).port }).origin;
  }
  return () => {
    const closed = once(server.close(), 'close');
    server.closeAllConnections();
    return closed;
  };
}
