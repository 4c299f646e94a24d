import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Router, type Request, type Response } from 'express';
import { encontrado, entradaInvalida } from '../kernel/index.js';
import { requireSignedIn } from '../platform/access/actor.js';
import type { App } from '../platform/app.js';
import { read, type Session } from '../platform/database/transaction.js';
import { filePath, PDF, requireFile, type Arquivo } from '../platform/files/arquivo.js';
import { obtainDocument } from '../platform/files/documents.js';
import { downloads } from '../platform/files/downloads.js';
import { MAX_UPLOAD_BYTES, pathOfFile, tooLarge } from '../platform/files/storage.js';
import { enviarArquivo, enviarArquivoPara, uploadLimitOf } from '../platform/files/upload.js';
import { isId } from '../platform/ids.js';
import { recordDownload, recordShown } from '../platform/looks/looks.js';
import { limitRate, type RateLimit } from '../platform/rate-limit/index.js';
import { clientAddress } from './client-address.js';
import { identify, visitorOf } from './visit.js';

/** Each account has a limit too, but one person can open many. */
const CITIZENS_UPLOADS: RateLimit = { name: 'arquivos.cidadao.ip', max: 40, minutes: 24 * 60 };

async function send(session: Session, arquivo: Arquivo, response: Response): Promise<void> {
  if (session.actor.id)
    await recordDownload(session, clientAddress(response.req, session.app.settings.trustedProxies), arquivo);
  const content = createReadStream(pathOfFile(session, arquivo.id));
  await once(content, 'open');
  response.attachment(arquivo.nome).set({ 'Content-Type': arquivo.tipo, 'Content-Length': String(arquivo.tamanho) });
  // Only our own PDFs open in the browser. What people upload is never given a type that could run.
  if (arquivo.tipo === PDF && !arquivo.finalidade)
    response.set('Content-Disposition', response.get('Content-Disposition')?.replace('attachment', 'inline'));
  await pipeline(content, response);
}

const idOf = ({ params: { id } }: Request) =>
  encontrado(typeof id === 'string' && isId(id) ? id : undefined, 'o arquivo', 'id');

export function fileRoutes(app: App): Router {
  async function signIn(request: Request): Promise<Session> {
    const { session } = await identify(await visitorOf(app, request.params.slug), request);
    requireSignedIn(session.actor);
    return session;
  }

  return Router({ mergeParams: true })
    .post('/arquivos', async (request, response) => {
      const session = await signIn(request);
      if (session.actor.tipo === 'CIDADAO')
        await limitRate(
          session,
          uploadLimitOf(session, CITIZENS_UPLOADS),
          clientAddress(request, app.settings.trustedProxies),
        );
      if (Number(request.headers['content-length']) > MAX_UPLOAD_BYTES) throw tooLarge();
      if (request.is('multipart')) {
        throw entradaInvalida(
          'arquivo',
          'Envie o conteúdo do arquivo como o corpo do pedido, sem formulário: curl --data-binary @arquivo.',
        );
      }
      const { nome = 'arquivo', finalidade } = request.query;
      const name = typeof nome === 'string' ? nome : '';
      const content = request.iterator({ destroyOnReturn: false });
      const { id, tamanho, sha256, ...arquivo } = await (typeof finalidade === 'string'
        ? enviarArquivoPara(session, finalidade, name, content)
        : enviarArquivo(session, name, content));
      response.status(201).json({ id, nome: arquivo.nome, tamanho, sha256, url: filePath(session, id) });
    })
    .get('/arquivos/:id', async (request, response) => {
      const session = await signIn(request);
      await send(session, await read(session, (tx) => requireFile(tx, idOf(request), 'id')), response);
    })
    .get('/documentos/:tipo/:id', async (request, response) => {
      const session = await signIn(request);
      await send(session, await obtainDocument(session, request.params.tipo, idOf(request)), response);
    })
    .get('/downloads/:tipo/:key', async (request, response) => {
      const session = await signIn(request);
      const ip = clientAddress(request, app.settings.trustedProxies);
      const kind = downloads.of(app).find(({ tipo }) => tipo === request.params.tipo);
      const { nome, tipo, content } = await encontrado(kind, 'esse tipo de arquivo', 'tipo').open(
        session,
        request.params.key,
        (type, records) => recordShown(session, ip, type, records),
      );
      await pipeline(content, response.attachment(nome).set('Content-Type', tipo));
    });
}
