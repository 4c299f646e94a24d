import { TLSSocket } from 'node:tls';
import express, { Router, type ErrorRequestHandler, type Request, type Response } from 'express';
import { escreverFalha, FalhaSoap, tipoDeConteudo } from '../formats/soap/index.js';
import { Recusa } from '../kernel/index.js';
import { authenticate } from '../platform/access/tokens.js';
import type { App } from '../platform/app.js';
import { publicAddress, type Session, type SoapService } from '../platform/index.js';
import { clientAddress } from './client-address.js';
import { bearerOf } from './credentials.js';
import { explain, statusOf } from './errors.js';
import { MAX_REQUEST_BYTES } from './limits.js';
import { visitorOf } from './visit.js';

async function destinationOf(app: App, request: Request): Promise<{ visitor: Session; service: SoapService }> {
  const { slug, service: name } = request.params;
  const visitor = await visitorOf(app, slug);
  const services = app.all('soapServices');
  const service = services.find(({ nome }) => nome.toLowerCase() === String(name).toLowerCase());
  if (service) return { visitor, service };
  throw new Recusa(
    'NAO_ENCONTRADO',
    `Este serviço não existe. Há estes: ${services.map(({ nome }) => nome).join(', ')}.`,
  );
}

/** The certificate listener's address for whoever asks there. Else the town's public one or, while none is set, the one by which the client came. */
function addressOf(visitor: Session, { protocol, socket, headers: { host } }: Request): string {
  const { app, tenant } = visitor;
  if (socket instanceof TLSSocket && app.settings.certificateLogin)
    return `${app.settings.certificateLogin.origin}/t/${tenant.slug}`;
  const known = tenant.enderecoPublico ?? app.settings.publicUrl;
  return known || !host ? publicAddress(visitor) : `${protocol}://${host}/t/${tenant.slug}`;
}

/** Express marks with a 4xx status what it could not read. */
function asFault(app: App, error: unknown): [status: number, FalhaSoap] {
  // SOAP 1.1 sends every fault as a 500, whoever is to blame.
  if (error instanceof FalhaSoap) return [500, error];
  const { status = 500 } = error as { status?: number };
  if (status < 500) return [status, new FalhaSoap('Client', 'Não foi possível ler o pedido.')];
  const explained = explain(error, app.log);
  return [statusOf(explained), new FalhaSoap(statusOf(explained) < 500 ? 'Client' : 'Server', explained.message)];
}

function answerFault(app: App): ErrorRequestHandler {
  return (error, request, response, _next) => {
    const [status, fault] = asFault(app, error);
    if (!request.complete) response.set('Connection', 'close');
    response.status(status).type(tipoDeConteudo(fault.soap)).send(escreverFalha(fault));
  };
}

function readBody(request: Request, response: Response, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    express.raw({ type: () => true, limit })(request, response, (error?: Error & { status?: number }) => {
      if (!error) resolve((request.body as Buffer | undefined) ?? Buffer.alloc(0));
      else if (error.status === 413)
        reject(new Recusa('LIMITE_EXCEDIDO', `O pedido passa do limite de ${limit / 2 ** 20} MB.`));
      else reject(error);
    });
  });
}

export function soapRoutes(app: App): Router {
  return Router({ mergeParams: true })
    .get('/ws/:service', async (request, response) => {
      const { visitor, service } = await destinationOf(app, request);
      response.type(tipoDeConteudo()).send(service.wsdl(`${addressOf(visitor, request)}/ws/${service.nome}`));
    })
    .post('/ws/:service', async (request, response) => {
      const { visitor, service } = await destinationOf(app, request);
      const { socket } = request;
      const { xml, soap } = await service.answer({
        visitor,
        ip: clientAddress(request, app.settings.trustedProxies),
        action: request.get('SOAPAction') ?? /action="([^"]*)"/.exec(request.get('Content-Type') ?? '')?.[1] ?? '',
        certificate: socket instanceof TLSSocket ? socket.getPeerX509Certificate() : undefined,
        body: (limit = MAX_REQUEST_BYTES) => readBody(request, response, limit),
        bearer: async () => authenticate(visitor, bearerOf(request.headers.authorization)),
        explain: (error) => explain(error, app.log).message,
      });
      response.type(tipoDeConteudo(soap)).send(xml);
    })
    .use('/ws', answerFault(app));
}
