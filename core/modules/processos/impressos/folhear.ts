// Puts a case's history and its peças in order, sheet by sheet.
import { garantido, Recusa } from '../../../kernel/index.js';
import type { Block } from '../../../platform/documents/index.js';
import { pathOfFile, type Session } from '../../../platform/index.js';
import { pdfsDosDocumentos } from '../../modelos/index.js';
import type { Peca } from '../../pecas/index.js';
import { Copiadora, ehCopiavel, type Copia } from './copia/copiadora.js';
import type { AndamentoDaEdicao } from './edicao.js';
import { blocosDaFolhaDeRosto, blocosDoAndamento, emPaginas, nomeDaPeca, type LinhaDoIndice } from './folhas.pdf.js';

/** Once a file has this much, no more peças are merged into it. */
export const LIMITES = { folhas: 2000, bytes: 150 * 2 ** 20 };
/** Of the history's own text. */
const FOLHAS_DE_TEXTO = 3000;

/** After the cover and the index, which keeps one number however long it grows: so a later andamento moves no sheet. */
export const PRIMEIRA_FOLHA = 3;

export type Parte = { readonly blocos: readonly Block[] } | { readonly copia: Copia; readonly peca: Peca };

class Volume {
  readonly partes: Parte[] = [];
  readonly indice: LinhaDoIndice[] = [];
  private proxima = PRIMEIRA_FOLHA;
  private bytes = 0;

  constructor(
    private readonly session: Session,
    private readonly copiadora: Copiadora,
    private readonly limites: typeof LIMITES,
  ) {}

  /** These share their sheets. */
  escrever(andamentos: readonly AndamentoDaEdicao[]): void {
    const escritos = andamentos.map((um) => ({ ...um, blocos: blocosDoAndamento(um, this.session.tenant.fuso) }));
    const porTitulo = new Map(escritos.map((um) => [um.blocos[0], um]));
    for (const blocos of emPaginas(escritos.flatMap((um) => um.blocos).slice(0, -1))) {
      for (const { titulo, em } of blocos.flatMap((bloco) => porTitulo.get(bloco) ?? []))
        this.indice.push({ folha: this.proxima, oQue: titulo, em });
      this.incluir({ blocos }, 1);
    }
    if (this.proxima > this.limites.folhas + FOLHAS_DE_TEXTO)
      throw new Recusa('LIMITE_EXCEDIDO', 'O processo é longo demais para um só PDF. Baixe as peças uma a uma.');
  }

  async juntar(peca: Peca): Promise<void> {
    const copia = await this.copiar(peca);
    const ressalvas = [peca.semEfeito && ' (sem efeito)', typeof copia === 'string' && ' (não incorporado)'];
    this.indice.push({ folha: this.proxima, oQue: nomeDaPeca(peca) + ressalvas.filter(Boolean).join('') });
    if (typeof copia === 'string') {
      this.incluir({ blocos: blocosDaFolhaDeRosto(peca, copia) }, 1);
    } else {
      this.bytes += copia.pdf.length;
      this.incluir({ copia, peca }, copia.folhas);
    }
  }

  private incluir(parte: Parte, folhas: number): void {
    this.partes.push(parte);
    this.proxima += folhas;
  }

  private async copiar({ tipo, tamanho, arquivoId, documentoId }: Peca): Promise<Copia | string> {
    if (!ehCopiavel(tipo)) return 'Só se incorporam arquivos PDF, JPEG e PNG.';
    const cheio = 'O arquivo não coube no limite de folhas ou de tamanho deste PDF.';
    const [maximoDeFolhas, sobram] = [this.limites.folhas - this.proxima + 1, this.limites.bytes - this.bytes];
    if (maximoDeFolhas < 1 || (tamanho ?? 0) >= sobram) return cheio;
    const id = arquivoId ?? garantido((await pdfsDosDocumentos(this.session, [garantido(documentoId)]))[0]).id;
    const copia = await this.copiadora.copiar({ caminho: pathOfFile(this.session, id), tipo, maximoDeFolhas });
    return typeof copia !== 'string' && copia.pdf.length > sobram ? cheio : copia;
  }
}

/** For a job, outside any transaction: it draws the termos that nobody had opened. */
export async function folhear(
  session: Session,
  andamentos: readonly AndamentoDaEdicao[],
  limites = LIMITES,
): Promise<Pick<Volume, 'partes' | 'indice'>> {
  const copiadora = new Copiadora();
  const volume = new Volume(session, copiadora, limites);
  let desde = 0;
  try {
    for (const [indice, { pecas }] of andamentos.entries()) {
      if (pecas.length === 0 && indice < andamentos.length - 1) continue;
      volume.escrever(andamentos.slice(desde, indice + 1));
      desde = indice + 1;
      for (const peca of pecas) await volume.juntar(peca);
    }
  } finally {
    await copiadora.desligar();
  }
  return volume;
}
