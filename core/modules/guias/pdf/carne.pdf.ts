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
import { linhaDeCorte, type Ficha, type ModeloDeFicha } from './campos.js';
import { capa } from './capa.js';
import { ehCotaUnica, lembreteDe } from './dizeres.js';
import type { CarneImpresso } from './impressos.js';
import { modeloDe } from './modelos.js';

interface Papelaria {
  readonly timbre: Timbre;
  readonly cabecalho: Canvas;
  readonly formularios: Map<ModeloDeFicha, Canvas>;
}

export function fichasDe({ titulo, guias, destinatario, referencia, emitidoEm, exemplo }: CarneImpresso): Ficha[] {
  const haEscolha = guias.length > 1 && guias.some(ehCotaUnica);
  return guias.map((guia) => {
    const lembrete = haEscolha ? lembreteDe(guia) : null;
    return { assunto: titulo, guia, destinatario, referencia, emitidaEm: emitidoEm, lembrete, exemplo };
  });
}

function folhasDoCarne({ timbre, cabecalho, formularios }: Papelaria, carne: CarneImpresso): Canvas[] {
  const modelo = modeloDe(carne.guias[0]);
  const formulario = formularios.get(modelo) ?? modelo.formulario(timbre);
  formularios.set(modelo, formulario);
  // Slips stand at the same heights on every sheet, so that a guillotine can cut a whole stack.
  const porFolha = Math.floor(A4.height / modelo.altura);
  const sobra = (A4.height - porFolha * modelo.altura) / 2;
  const topoDaFicha = (lugar: number) => sobra + lugar * modelo.altura;

  const folhas: Canvas[] = [];
  let folha = new Canvas();
  let posicao = 0;
  for (const blocos of paginate(capa(timbre, carne), A4.height - CONTENT_TOP - sobra)) {
    folhas.push((folha = new Canvas().place(cabecalho)));
    stack(folha, blocos, CONTENT_TOP);
    // The first slip shares the cover's sheet when the cover leaves it room.
    posicao = Math.ceil((CONTENT_TOP + heightOf(blocos) + 1 - sobra) / modelo.altura);
    posicao = Math.max(posicao, porFolha - 1);
  }

  for (const ficha of fichasDe(carne)) {
    if (posicao >= porFolha) {
      folhas.push((folha = new Canvas()));
      posicao = 0;
    }
    modelo.desenhar(folha, formulario, topoDaFicha(posicao++), ficha);
    if (posicao === porFolha || ficha.guia === carne.guias.at(-1)) linhaDeCorte(folha, topoDaFicha(posicao));
  }
  return folhas;
}

function* folhasDe(timbre: Timbre, carnes: Iterable<CarneImpresso>): Generator<Canvas> {
  const papelaria = { timbre, cabecalho: letterhead(timbre, A4), formularios: new Map<ModeloDeFicha, Canvas>() };
  for (const carne of carnes) yield* folhasDoCarne(papelaria, carne);
}

/** One volume. Each carnê starts on a new page, and is taken from `carnes` only when the reader reaches it. */
export function renderCarnes(timbre: Timbre, carnes: Iterable<CarneImpresso>): Readable {
  return renderPdf({ title: 'Carnês', author: nomeDoMunicipio(timbre), paper: A4 }, folhasDe(timbre, carnes));
}
