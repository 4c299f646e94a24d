// One table of fields serves both spellings of a record: 600 columns of text, and the numbered attributes of an XML element.
import { escreverDinheiro, lerDinheiro, Recusa, type Centavos } from '../../kernel/index.js';
import { centavos, Layout, type LinhaDoArquivo, type Posicao, type Tipo } from '../largura-fixa/index.js';
import { elemento, type Elemento, type Xml } from '../soap/index.js';

export const LARGURA = 600;

export const dinheiro: Tipo<Centavos> = { ...centavos, ler: (trecho) => (trecho.trim() ? centavos.ler(trecho) : 0n) };

/** XML has two spellings: centavos padded with zeros to the field's size, and reais with a point if they need one. */
export function lerValor(texto: string, tamanho: number): Centavos | undefined {
  if (texto === '' || /^0\d+$/.test(texto) || (/^\d+$/.test(texto) && texto.length >= tamanho)) return BigInt(texto);
  return texto.startsWith('-') ? undefined : lerDinheiro(texto);
}

export const recusarElemento = ({ linha }: Elemento, causa: string): Recusa =>
  new Recusa('ARQUIVO_INVALIDO', `Linha ${linha}: ${causa}`);

/** The CRA's own examples write `CodMun` and `codmun`. */
export const atributoDe = ({ atributos }: Elemento, nome: string): string =>
  (atributos[nome] ?? Object.entries(atributos).find(([um]) => um.toLowerCase() === nome)?.[1])?.value.trim() ?? '';

export class Registro<Valores extends object> {
  private readonly layout: Layout<Valores>;
  private readonly vazio: Valores;
  readonly campos: readonly { nome: string; atributo: string; tamanho: number; tipo: Tipo<unknown>; rotulo: string }[];

  /** A field's number is its place in the table. */
  constructor(
    readonly tag: 'hd' | 'tr' | 'tl',
    tabela: { readonly [Nome in keyof Valores]: Posicao<Valores[Nome]> },
  ) {
    this.layout = new Layout(LARGURA, tabela);
    this.vazio = this.layout.ler({ numero: 0, texto: '' });
    this.campos = Object.entries<Posicao<unknown>>(tabela).map(([nome, [de, ate, tipo, rotulo]], indice) => ({
      ...{ nome, tipo, rotulo, tamanho: ate - de + 1 },
      atributo: tag.charAt(0) + String(indice + 1).padStart(2, '0'),
    }));
  }

  deTexto(linha: LinhaDoArquivo): Valores {
    return this.layout.ler(linha);
  }

  /** What is left out is zeros or blanks. Refuses a value that does not fit. */
  emTexto(valores: Partial<Valores>): string {
    return this.layout.escrever({ ...this.vazio, ...valores });
  }

  deXml(lido: Elemento): Valores {
    const valores = this.campos.map(({ nome, atributo, tamanho, tipo, rotulo }) => {
      const texto = atributoDe(lido, atributo);
      const valor = tipo === dinheiro ? lerValor(texto, tamanho) : tipo.ler(texto);
      if (valor !== undefined) return [nome, valor];
      const esperado = tipo === dinheiro ? 'um valor como 1234.56' : tipo.esperado;
      throw recusarElemento(lido, `o campo "${rotulo}" (${atributo}) deveria trazer ${esperado}, mas traz "${texto}".`);
    });
    return Object.fromEntries(valores) as Valores;
  }

  /** Cut from the line of text, so that both spellings hold the same and keep to the same sizes. */
  emXml(valores: Partial<Valores>): Xml {
    const linha = this.emTexto(valores);
    let fim = 0;
    const atributos = this.campos.map(({ atributo, tamanho, tipo }): [string, string] => {
      const trecho = linha.slice(fim, (fim += tamanho)).trimEnd();
      return [atributo, tipo === dinheiro ? escreverDinheiro(BigInt(trecho)) : trecho];
    });
    return elemento(this.tag, Object.fromEntries(atributos));
  }
}
