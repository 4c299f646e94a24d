import { entradaInvalida, Recusa } from '../../kernel/index.js';
import { decodificar } from '../codificacao/index.js';
import type { Tipo } from './tipos.js';

/** Positions start at 1 and include both ends, as in the banks' manuals. */
export type Posicao<T> = readonly [de: number, ate: number, tipo: Tipo<T>, rotulo: string];

export interface LinhaDoArquivo {
  /** As a text editor shows it. */
  readonly numero: number;
  readonly texto: string;
}

export function recusarLinha(linha: LinhaDoArquivo, causa: string): Recusa {
  return new Recusa('ARQUIVO_INVALIDO', `Linha ${linha.numero}: ${causa}`);
}

export function linhaCortada(linha: LinhaDoArquivo, largura: number): Recusa {
  return recusarLinha(linha, `o registro foi cortado: tem ${linha.texto.length} posições, e não ${largura}.`);
}

/** One kind of record: a table of fields that both reads and writes it. Positions left out are blank. */
export class Layout<Registro extends object> {
  private readonly campos: readonly (readonly [string, Posicao<unknown>])[];

  constructor(
    private readonly largura: number,
    campos: { readonly [Nome in keyof Registro]: Posicao<Registro[Nome]> },
  ) {
    this.campos = Object.entries(campos);
  }

  /** Blanks trimmed from the end of the line, or added to it, change nothing. */
  ler(linha: LinhaDoArquivo): Registro {
    const tamanho = linha.texto.trimEnd().length;
    if (tamanho > this.largura) throw recusarLinha(linha, `o registro tem ${tamanho} posições, e não ${this.largura}.`);
    const recortar = this.recortador(linha.texto);
    const registro: Record<string, unknown> = {};
    for (const [nome, [de, ate, tipo, rotulo]] of this.campos) {
      const trecho = recortar(de - 1, ate);
      const valor = tipo.ler(trecho);
      if (valor === undefined) {
        if (linha.texto.length < ate) throw linhaCortada(linha, this.largura);
        const campo = `o campo "${rotulo}" (posições ${de} a ${ate})`;
        throw recusarLinha(linha, `${campo} deveria trazer ${tipo.esperado}, mas traz "${trecho}".`);
      }
      registro[nome] = valor;
    }
    return registro as Registro;
  }

  /** Refuses a value that does not fit, rather than cut it. */
  escrever(registro: Registro): string {
    let linha = '';
    for (const [nome, [de, ate, tipo, rotulo]] of this.campos) {
      const tamanho = ate - de + 1;
      const trecho = tipo.escrever(registro[nome as keyof Registro], tamanho);
      if (trecho.length !== tamanho || tipo.ler(trecho) === undefined)
        throw entradaInvalida(
          nome,
          `"${trecho}" não cabe no campo "${rotulo}": ${tipo.esperado}, ${tamanho} posições.`,
        );
      linha = linha.padEnd(de - 1) + trecho;
    }
    return linha.padEnd(this.largura);
  }

  /** Some programs write UTF-8 but count positions in bytes, so each accent leaves the line one character short. */
  private recortador(texto: string): (inicio: number, fim: number) => string {
    if (texto.length < this.largura && Buffer.byteLength(texto) === this.largura) {
      const bytes = Buffer.from(texto);
      return (inicio, fim) => bytes.toString('utf8', inicio, fim);
    }
    const completo = texto.padEnd(this.largura);
    return (inicio, fim) => completo.slice(inicio, fim);
  }
}

/** The lines that hold a record, whatever the encoding and the line ends, or with no line ends at all. */
export function lerLinhas(bytes: Buffer, largura: number): LinhaDoArquivo[] {
  // Joining files leaves byte-order marks and DOS end-of-file marks in the middle too.
  const conteudo = decodificar(bytes).normalize('NFC').replaceAll('\ufeff', '').replaceAll('\x1a', '');
  const semQuebras = !/[\r\n]/.test(conteudo.trim());
  const textos = semQuebras ? conteudo.match(new RegExp(`.{1,${largura}}`, 'g')) : conteudo.split(/\r*\n|\r/);
  const linhas = (textos ?? []).map((texto, indice) => ({ numero: indice + 1, texto }));
  // A transfer in blocks pads the last one with zero bytes.
  return linhas.filter(({ texto }) => /[^\s\0]/.test(texto));
}
