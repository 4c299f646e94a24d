import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { XmlElement } from 'libxml2-wasm';
import { comDocumento } from '../core/formats/xml/index.js';
import { serializar } from '../core/formats/xmldsig/canonicalizar.js';
import { assinarElemento, conferirAssinatura, type Assinante } from '../core/formats/xmldsig/index.js';
import { dataDe, garantido } from '../core/kernel/index.js';
import { inscrever } from '../core/modules/empresas/index.js';
import { certificadoDeExemplo, guardarCertificado } from '../core/modules/certificado/index.js';
import { publishEvents } from '../core/platform/events/outbox.js';
import { perform, read, sql, trustFolders, type Session } from '../core/platform/index.js';
import { TOWN, withEmptyTown } from './installation.js';
import { batchRequest, PROVIDER, RPS_PER_BATCH, type Sender } from './nfse-requests.js';
import { serve } from './serve.js';

const WARM_UP_BATCHES = 10;

const named = (...names: string[]) => `//*[${names.map((name) => `local-name()="${name}"`).join(' or ')}]`;
const textOf = (xml: string, name: string) =>
  Buffer.from(comDocumento(Buffer.from(xml), (document) => document.get(named(name))?.content ?? xml));

async function prepare(session: Session): Promise<Sender & { town: Assinante }> {
  const now = session.app.clock();
  const [town, signer] = await Promise.all([
    certificadoDeExemplo(TOWN, now),
    certificadoDeExemplo('Oficina', now, PROVIDER),
  ]);
  const [, trusted] = trustFolders(session);
  await mkdir(trusted, { recursive: true });
  await writeFile(join(trusted, 'oficina.crt'), signer.certificado.toString());
  const municipio = session.tenant.codigoIbge;
  return perform(session, { tipo: 'inscreverEmpresa' }, async (act) => {
    await guardarCertificado(act, town, true);
    await inscrever(act, {
      cpfCnpj: PROVIDER,
      nome: 'Oficina de Exemplo Ltda',
      tipo: 'empresa',
      abertura: dataDe(2020, 1, 1),
      autorizadaDesde: dataDe(2020, 1, 1),
      endereco: { logradouro: 'Rua do Comércio', numero: '10', bairro: 'Centro', cep: '68005000', municipio },
      servicos: [{ item: '14.01' }],
    });
    return { town, signer, municipio, today: act.hoje };
  });
}

/** The notes of an answer as they were before the town signed them. Throws unless there is a sound one for each RPS. */
function unsignedNotes(answer: string): { id: string; xml: string }[] {
  return comDocumento(textOf(answer, 'outputXML'), (document) => {
    const notes = document.find(named('InfNfse')) as XmlElement[];
    if (notes.filter((note) => conferirAssinatura(note).situacao === 'valida').length !== RPS_PER_BATCH)
      throw new Error(`Wrong answer: ${answer.slice(0, 2000)}`);
    return notes.map((note) => ({
      id: garantido(note.attr('Id')).value,
      xml: `<Nfse xmlns="${note.namespaceUri}">${serializar(note).toString()}</Nfse>`,
    }));
  });
}

/** Only the XML work, by the product's own functions: two parses, 51 verifications and 50 signatures. */
function parseVerifyAndSign(request: string, notes: readonly { id: string; xml: string }[], town: Assinante): void {
  comDocumento(textOf(request, 'nfseDadosMsg'), (document) => {
    const signed = document.find(named('LoteRps', 'InfDeclaracaoPrestacaoServico')) as XmlElement[];
    if (signed.filter((element) => conferirAssinatura(element).situacao === 'valida').length !== RPS_PER_BATCH + 1)
      throw new Error('The yardstick did not verify the whole batch.');
  });
  for (const { id, xml } of notes) assinarElemento(xml, id, town, 'rsa-sha1');
}

async function timed<T>(work: () => T | Promise<T>): Promise<[seconds: number, result: T]> {
  const start = performance.now();
  const result = await work();
  return [(performance.now() - start) / 1000, result];
}

export function nfse(batches = 200) {
  return withEmptyTown((database) =>
    database.withTown(async (session) => {
      const sender = await prepare(session);
      const server = await serve(database);
      const totals = { product: 0, yardstick: 0, bytesBefore: 0 };
      let peakMemoryMb;

      console.error('Measuring…');
      try {
        // In turns, so that a noisy neighbour slows both alike.
        for (let nth = 1; nth <= WARM_UP_BATCHES + batches; nth++) {
          const body = batchRequest(sender, nth);
          const [product, answer] = await timed(async () => {
            const text = await (await fetch(`${server.url}/t/${TOWN}/ws/nfse`, { method: 'POST', body })).text();
            await publishEvents(session);
            return text;
          });
          const notes = unsignedNotes(answer);
          const [yardstick] = await timed(() => parseVerifyAndSign(body, notes, sender.town));
          totals.product += product;
          totals.yardstick += yardstick;
          if (nth === WARM_UP_BATCHES)
            Object.assign(totals, { product: 0, yardstick: 0, bytesBefore: await database.bytes() });
        }
      } finally {
        peakMemoryMb = await server.close();
      }

      const stored = await read(session, (tx) => tx.count(sql`nfse join xml_assinado using (id)`));
      if (stored !== (WARM_UP_BATCHES + batches) * RPS_PER_BATCH)
        throw new Error(`Only ${stored} signed notes were committed.`);
      const notes = batches * RPS_PER_BATCH;
      return {
        target: 'ratio at most 3',
        batches,
        notes,
        ratio: totals.product / totals.yardstick,
        productSeconds: totals.product,
        yardstickSeconds: totals.yardstick,
        notesPerSecond: notes / totals.product,
        peakMemoryMb,
        bytesPerItem: ((await database.bytes()) - totals.bytesBefore) / notes,
      };
    }),
  );
}
