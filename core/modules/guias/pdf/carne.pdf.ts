import type { Readable } from 'node:stream';
import {
  A4,
  Canvas,
  CONTENT_TOP,
  heightOf,
  letterhead,
  nomeDoMunicipio,
  paginate,
  renderPdf,
  stack,
  type Timbre,
} from '../../../platform/documents/index.js';
import { capa } from './capa.js';
import { ehCotaUnica, lembreteDe } from './dizeres.js';
import { ALTURA_DA_FICHA, desenharFicha, formularioDaFicha, linhaDeCorte, type Ficha } from './ficha.js';
import type { CarneImpresso } from './impressos.js';

const FICHAS_POR_FOLHA = 4;
const SOBRA = (A4.height - FICHAS_POR_FOLHA * ALTURA_DA_FICHA) / 2;

/** Slips stand at the same heights on every sheet, so that a guillotine can cut a whole stack. */
const topoDaFicha = (posicao: number): number => SOBRA + posicao * ALTURA_DA_FICHA;

interface Papelaria {
  readonly timbre: Timbre;
  readonly cabecalho: Canvas;
  readonly formulario: Canvas;
}

export function fichasDe({ titulo, guias, destinatario, referencia, emitidoEm, exemplo }: CarneImpresso): Ficha[] {
  const haEscolha = guias.length > 1 && guias.some(ehCotaUnica);
  return guias.map((guia) => {
    const lembrete = haEscolha ? lembreteDe(guia) : null;
    return { assunto: titulo, guia, destinatario, referencia, emitidaEm: emitidoEm, lembrete, exemplo };
  });
}

function folhasDoCarne({ timbre, cabecalho, formulario }: Papelaria, carne: CarneImpresso): Canvas[] {
  const folhas: Canvas[] = [];
  let folha = new Canvas();
  let posicao = 0;
  for (const blocos of paginate(capa(timbre, carne), A4.height - CONTENT_TOP - SOBRA)) {
    folhas.push((folha = new Canvas().place(cabecalho)));
    stack(folha, blocos, CONTENT_TOP);
    // The first slip shares the cover's sheet when the cover leaves it room.
    posicao = Math.ceil((CONTENT_TOP + heightOf(blocos) + 1 - SOBRA) / ALTURA_DA_FICHA);
    posicao = Math.max(posicao, FICHAS_POR_FOLHA - 1);
  }

  for (const ficha of fichasDe(carne)) {
    if (posicao >= FICHAS_POR_FOLHA) {
      folhas.push((folha = new Canvas()));
      posicao = 0;
    }
    desenharFicha(folha, formulario, topoDaFicha(posicao++), ficha);
    if (posicao === FICHAS_POR_FOLHA || ficha.guia === carne.guias.at(-1)) linhaDeCorte(folha, topoDaFicha(posicao));
  }
  return folhas;
}

function* folhasDe(timbre: Timbre, carnes: Iterable<CarneImpresso>): Generator<Canvas> {
  const papelaria = { timbre, cabecalho: letterhead(timbre, A4), formulario: formularioDaFicha(timbre) };
  for (const carne of carnes) yield* folhasDoCarne(papelaria, carne);
}

/** One volume. Each carnê starts on a new page, and is taken from `carnes` only when the reader reaches it. */
export function renderCarnes(timbre: Timbre, carnes: Iterable<CarneImpresso>): Readable {
  return renderPdf({ title: 'Carnês', author: nomeDoMunicipio(timbre), paper: A4 }, folhasDe(timbre, carnes));
}
