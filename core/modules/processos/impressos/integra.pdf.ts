import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { formatarInstante } from '../../../kernel/index.js';
import { A4, letterhead, nomeDoMunicipio, printable, renderPdf, wrap } from '../../../platform/documents/index.js';
import type { Session } from '../../../platform/index.js';
import type { Peca } from '../../pecas/index.js';
import { desenharCapa, type Capa } from './capa.pdf.js';
import type { Edicao } from './edicao.js';
import { blocosDoIndice, emPaginas, nomeDaPeca, sobOTimbre } from './folhas.pdf.js';
import { folhear, PRIMEIRA_FOLHA } from './folhear.js';

/** Where the strip at the top of each sheet is written, in points from the edges. */
const [DO_LADO, DO_ALTO] = [34, 22];
const LEGENDA = { size: 7 };
const LEGENDA_EM_MM = 160;

function notaDaCapa({ doInteressado, andamentos }: Edicao, fuso: string): string {
  const ultimo = andamentos.at(-1);
  return [
    doInteressado
      ? 'Via do interessado: traz o que ele pode ver, e tem numeração própria.'
      : 'Via da prefeitura: traz também os andamentos internos.',
    ...(ultimo ? [`Vai até o andamento de ${formatarInstante(ultimo.em, fuso)}.`] : []),
    'É uma cópia. As assinaturas digitais estão nos arquivos originais, na página do processo.',
  ].join('\n');
}

const legendaDe = (peca: Peca) => (peca.semEfeito ? `SEM EFEITO: ${peca.semEfeito}` : nomeDaPeca(peca));

/** The whole file. Every sheet is an A4 that is not rotated, so its number always stands upright. */
export async function desenharIntegra(session: Session, edicao: Edicao, capa: Capa): Promise<Buffer> {
  const { PDF } = await import('@libpdf/core');
  const { fuso } = session.tenant;
  const { partes, indice } = await folhear(session, edicao.andamentos);
  const doIndice = emPaginas(blocosDoIndice(indice, fuso));
  const [timbre, title] = [letterhead(capa.timbre, A4), `Processo nº ${capa.processo}`];
  function* proprias() {
    yield desenharCapa(capa, notaDaCapa(edicao, fuso));
    for (const blocos of doIndice) yield sobOTimbre(timbre, blocos);
    for (const parte of partes) if ('blocos' in parte) yield sobOTimbre(timbre, parte.blocos);
  }
  const setup = { title, author: nomeDoMunicipio(capa.timbre), paper: A4 };
  const pdf = await PDF.load(new Uint8Array(await buffer(renderPdf(setup, proprias()))));

  const iniciais = ['1', ...doIndice.map((_, pagina) => (pagina === 0 ? '2' : `2.${pagina}`))];
  const legendas = iniciais.map(() => title);
  for (const parte of partes) {
    if ('blocos' in parte) legendas.push(title);
    else {
      const paginas = [...Array(parte.copia.folhas).keys()];
      await pdf.copyPagesFrom(await PDF.load(parte.copia.pdf), paginas, { insertAt: legendas.length });
      legendas.push(...paginas.map(() => `${title} · ${legendaDe(parte.peca)}`));
      // The worker's lease is renewed by a timer.
      await setImmediate();
    }
  }
  for (const [posicao, pagina] of pdf.getPages().entries()) {
    const [legenda = ''] = wrap(printable(legendas[posicao] ?? ''), LEGENDA, LEGENDA_EM_MM, 1);
    const [numero, y] = [iniciais[posicao] ?? posicao - iniciais.length + PRIMEIRA_FOLHA, pagina.height - DO_ALTO];
    pagina.drawText(legenda, { x: DO_LADO, y, ...LEGENDA });
    pagina.drawText(`fl. ${numero}`, { x: pagina.width - 2 * DO_LADO, y, size: 10, font: 'Helvetica-Bold' });
  }
  return Buffer.from(await pdf.save());
}
