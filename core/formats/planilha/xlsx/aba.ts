import { arquivoInvalido, type LinhaBruta } from '../fonte.js';
import { textoDaData, textoDaMascara, textoDoNumero, type Formato } from './formatos.js';
import { percorrerParte, xlsxGrandeDemais, type Atributos, type OuvinteDeXml } from './pacote.js';
import { TextoRico, type TextosCompartilhados } from './textos.js';

/** What the sheets of one workbook share. */
export interface Pasta {
  readonly caminho: string;
  readonly textos: TextosCompartilhados;
  readonly formatos: readonly Formato[];
  readonly desde1904: boolean;
}

const MAIS_COLUNAS = 1024;

/** A few bytes can point to one long shared text again and again, so the zip's own limits are not enough. */
const MAIS_CARACTERES = { naLinha: 1_000_000, naAba: 2_000_000_000 };

/** Stands for a formula that no spreadsheet has computed yet, in the shape of the errors that fields refuse. */
const FORMULA_SEM_RESULTADO = '#SEM_RESULTADO!';

/** `AB12` is in column 27, counting from 0. */
function colunaDe(referencia: string): number {
  let coluna = 0;
  for (let posicao = 0; referencia.charAt(posicao) >= 'A'; posicao++)
    coluna = coluna * 26 + referencia.charCodeAt(posicao) - 64;
  return coluna - 1;
}

class LeitorDeAba implements OuvinteDeXml {
  readonly prontas: LinhaBruta[] = [];
  private linha = { numero: 0, celulas: [] as string[], numericas: [] as boolean[] };
  private readonly caracteres = { naLinha: 0, naAba: 0 };
  private coluna = -1;
  private celula: Atributos = {};
  private valor: string | undefined;
  private temFormula = false;
  private readonly rico = new TextoRico();

  constructor(private readonly pasta: Pasta) {}

  abrir(elemento: string, atributos: Atributos): void {
    if (elemento === 'c') {
      this.coluna = atributos.r ? colunaDe(atributos.r) : this.coluna + 1;
      this.celula = atributos;
      this.valor = undefined;
      this.temFormula = false;
    } else if (elemento === 'row') {
      this.linha = { numero: Number(atributos.r) || this.linha.numero + 1, celulas: [], numericas: [] };
      this.coluna = -1;
      this.caracteres.naLinha = 0;
    } else this.rico.abrir(elemento);
  }

  fechar(elemento: string, texto: string): void {
    if (elemento === 'v') this.valor = texto;
    else if (elemento === 'c') this.guardar(this.textoDaCelula());
    else if (elemento === 'row') this.prontas.push(this.linha);
    else if (elemento === 'is') this.valor = this.rico.retirar();
    else if (elemento === 'f') this.temFormula = true;
    else this.rico.fechar(elemento, texto);
  }

  private guardar(texto: string): void {
    if (!texto) return;
    if (this.coluna >= MAIS_COLUNAS)
      throw arquivoInvalido(`A linha ${this.linha.numero} passa de ${MAIS_COLUNAS} colunas. Apague as que sobram.`);
    const { caracteres } = this;
    caracteres.naLinha += texto.length;
    caracteres.naAba += texto.length;
    if (caracteres.naLinha > MAIS_CARACTERES.naLinha || caracteres.naAba > MAIS_CARACTERES.naAba)
      throw xlsxGrandeDemais();
    const { celulas } = this.linha;
    while (celulas.length < this.coluna) celulas.push('');
    celulas[this.coluna] = texto;
  }

  private textoDaCelula(): string {
    const { valor } = this;
    const tipo = this.celula.t ?? 'n';
    if (!valor) return this.temFormula && (valor === undefined || tipo === 'n') ? FORMULA_SEM_RESULTADO : '';
    if (tipo === 's') return this.pasta.textos.em(Number(valor));
    if (tipo === 'b') return valor === '1' ? 'VERDADEIRO' : 'FALSO';
    return tipo === 'n' && Number.isFinite(Number(valor)) ? this.textoFormatado(Number(valor)) : valor;
  }

  private textoFormatado(numero: number): string {
    const formato = this.pasta.formatos[Number(this.celula.s ?? 0)];
    const texto = textoDoNumero(numero);
    if (formato?.tipo === 'data') return textoDaData(numero, this.pasta.desde1904) ?? texto;
    if (formato?.tipo === 'mascara' && /^\d+$/.test(texto)) return textoDaMascara(texto, formato.mascara);
    this.linha.numericas[this.coluna] = true;
    return texto;
  }
}

export async function* lotesDaAba(pasta: Pasta, parte: string): AsyncGenerator<LinhaBruta[]> {
  const leitor = new LeitorDeAba(pasta);
  yield* percorrerParte(pasta.caminho, parte, leitor, () => leitor.prontas.splice(0));
}
