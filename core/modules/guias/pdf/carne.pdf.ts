import type { Readable } from 'node:stream';
import { agrupar } from '../../../kernel/index.js';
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
  type Block,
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

const papelariaDe = (timbre: Timbre): Papelaria => ({
  timbre,
  cabecalho: letterhead(timbre, A4),
  formularios: new Map(),
});

/** A cover, if there is one, and then slips of one model. */
function folhasCom({ timbre, cabecalho, formularios }: Papelaria, daCapa: Block[], fichas: readonly Ficha[]): Canvas[] {
  const modelo = modeloDe(fichas[0]?.guia);
  const formulario = formularios.get(modelo) ?? modelo.formulario(timbre);
  formularios.set(modelo, formulario);
  // Slips stand at the same heights on every sheet, so that a guillotine can cut a whole stack.
  const porFolha = Math.floor(A4.height / modelo.altura);
  const sobra = (A4.height - porFolha * modelo.altura) / 2;
  const topoDaFicha = (lugar: number) => sobra + lugar * modelo.altura;

  const folhas: Canvas[] = [];
  let folha = new Canvas();
  let posicao = porFolha;
  for (const blocos of daCapa.length > 0 ? paginate(daCapa, A4.height - CONTENT_TOP - sobra) : []) {
    folhas.push((folha = new Canvas().place(cabecalho)));
    stack(folha, blocos, CONTENT_TOP);
    // The first slip shares the cover's sheet when the cover leaves it room.
    posicao = Math.ceil((CONTENT_TOP + heightOf(blocos) + 1 - sobra) / modelo.altura);
    posicao = Math.max(posicao, porFolha - 1);
  }

  for (const ficha of fichas) {
    if (posicao >= porFolha) {
      folhas.push((folha = new Canvas()));
      posicao = 0;
    }
    modelo.desenhar(folha, formulario, topoDaFicha(posicao++), ficha);
    if (posicao === porFolha || ficha === fichas.at(-1)) linhaDeCorte(folha, topoDaFicha(posicao));
  }
  return folhas;
}

function* folhasDe(timbre: Timbre, carnes: Iterable<CarneImpresso>): Generator<Canvas> {
  const papelaria = papelariaDe(timbre);
  for (const carne of carnes) yield* folhasCom(papelaria, capa(timbre, carne), fichasDe(carne));
}

/** One volume. Each carnê starts on a new page, and is taken from `carnes` only when the reader reaches it. */
export function renderCarnes(timbre: Timbre, carnes: Iterable<CarneImpresso>): Readable {
  return renderPdf({ title: 'Carnês', author: nomeDoMunicipio(timbre), paper: A4 }, folhasDe(timbre, carnes));
}

/** Slips under another module's cover. They may be of two models, if the convênio changed between them. */
export function renderTalao(timbre: Timbre, title: string, daCapa: Block[], fichas: readonly Ficha[]): Readable {
  const papelaria = papelariaDe(timbre);
  const folhas = [...agrupar(fichas, ({ guia }) => modeloDe(guia)).values()].flatMap((suas, indice) =>
    folhasCom(papelaria, indice === 0 ? daCapa : [], suas),
  );
  return renderPdf({ title, author: nomeDoMunicipio(timbre), paper: A4 }, folhas);
}
