import express, { Router, type ErrorRequestHandler, type Request } from 'express';
import { escreverFalha, escreverResposta, escreverWsdl, FalhaSoap, lerEnvelope } from '../formats/soap/index.js';
import { Recusa } from '../kernel/index.js';
import type { App } from '../platform/app.js';
import { publicAddress, type Session, type SoapService } from '../platform/index.js';
import { clientAddress } from './client-address.js';
import { explain, statusOf } from './errors.js';
import { MAX_REQUEST_BYTES } from './limits.js';
import { visitorOf } from './visit.js';

const XML = 'text/xml; charset=utf-8';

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

/** The town's public address or, while none is set, the one by which the client came. */
function addressOf(visitor: Session, { protocol, headers: { host } }: Request): string {
  const { app, tenant } = visitor;
  const known = tenant.enderecoPublico ?? app.settings.publicUrl;
  return known || !host ? publicAddress(visitor) : `${protocol}://${host}/t/${tenant.slug}`;
}

/** Express marks with a 4xx status what it could not read. */
function asFault(app: App, error: unknown): [status: number, FalhaSoap] {
  // SOAP 1.1 sends every fault as a 500, whoever is to blame.
  if (error instanceof FalhaSoap) return [500, error];
  const { status = 500 } = error as { status?: number };
  if (status === 413)
    return [413, new FalhaSoap('Client', `O pedido passa do limite de ${MAX_REQUEST_BYTES / 2 ** 20} MB.`)];
  if (status < 500) return [status, new FalhaSoap('Client', 'Não foi possível ler o pedido.')];
  const explained = explain(error, app.log);
  return [statusOf(explained), new FalhaSoap(statusOf(explained) < 500 ? 'Client' : 'Server', explained.message)];
}

function answerFault(app: App): ErrorRequestHandler {
  return (error, request, response, _next) => {
    const [status, fault] = asFault(app, error);
    if (!request.complete) response.set('Connection', 'close');
    response.status(status).type(XML).send(escreverFalha(fault));
  };
}

/** The body's element names the operation. SOAPAction and Content-Type are not read, as clients fill them in freely. */
export function soapRoutes(app: App): Router {
  return Router({ mergeParams: true })
    .get('/ws/:service', async (request, response) => {
      const { visitor, service } = await destinationOf(app, request);
      response.type(XML).send(escreverWsdl(service, `${addressOf(visitor, request)}/ws/${service.nome}`));
    })
    .post('/ws/:service', express.raw({ type: () => true, limit: MAX_REQUEST_BYTES }), async (request, response) => {
      const { visitor, service } = await destinationOf(app, request);
      const body = lerEnvelope((request.body as Buffer | undefined) ?? Buffer.alloc(0));
      const operation = service.operationNamed(body.nome);
      if (!operation)
        throw new FalhaSoap('Client', `O serviço ${service.nome} não tem a operação "${body.nome}". Veja o seu WSDL.`);
      const values = await operation
        .run({ visitor, ip: clientAddress(request, app.settings.trustedProxies), request: body })
        .catch((error: unknown) => service.failure(explain(error, app.log).message, body));
      // A client expects the answer under the spelling by which it asked.
      response.type(XML).send(escreverResposta(service, { ...operation, nome: body.nome }, values));
    })
    .use('/ws', answerFault(app));
}
