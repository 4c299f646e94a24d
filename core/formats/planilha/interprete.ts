import { Recusa } from '../../kernel/index.js';
import type { CampoDaPlanilha } from './campo-da-planilha.js';
import { citar } from './celula.js';
import { ColunaDeNumeros, colunaPara, type Coluna } from './coluna.js';
import { derivarCodigo } from './derivar.js';
import type { Grade, LinhaDaGrade, Problema } from './grade.js';
import type { Ligacao } from './ligacoes.js';

export interface Linha {
  /** As the user's editor shows it. */
  readonly numero: number;
  /** The row as written, trimmed, and with spellings that only the rest of the column explains made plain. */
  readonly celulas: string[];
  /** Canonical values, by field name. A field with no column in the file, or with a problem, is absent. */
  readonly valores: Record<string, string | null>;
  readonly problemas: Problema[];
}

/** Learns from every row of a file, and then gives each one its meaning. */
export class Interprete {
  private readonly colunas = new Map<number, Coluna>();

  constructor(
    private readonly grade: Grade,
    private readonly ligacoes: readonly Ligacao[],
  ) {
    for (const { regra, indice } of ligacoes) {
      const coluna = colunaPara(regra.campo, regra.marca);
      if (indice === undefined || !coluna || this.colunas.get(indice) instanceof ColunaDeNumeros) continue;
      this.colunas.set(indice, coluna);
    }
    // A derived code must not change with the spelling of a number, even of one that no field reads.
    for (const [indice] of ligacoes.flatMap(({ origens = [] }) => origens))
      if (!this.colunas.has(indice)) this.colunas.set(indice, new ColunaDeNumeros());
  }

  observar(linha: LinhaDaGrade): void {
    const { celulas, numericas } = linha;
    this.grade.observar(linha);
    if (this.grade.deslocada(linha)) return;
    for (const { regra, indice } of this.ligacoes) if (indice !== undefined) regra.observar(celulas[indice] ?? '');
    // Rejected rows are a biased few, whose doubts were settled when they were written: what is left stays in doubt.
    if (this.grade.reenvio) return;
    for (const [indice, coluna] of this.colunas) if (!numericas[indice]) coluna.observar(celulas[indice] ?? '');
  }

  avisos(campos: readonly CampoDaPlanilha[]): string[] {
    const { cabecalho } = this.grade;
    const lidas = this.ligacoes.flatMap(({ regra, indice }) => (indice === undefined ? [] : { regra, indice }));
    const ignoradas = cabecalho.filter((nome, posicao) => nome && !lidas.some(({ indice }) => indice === posicao));
    const dasColunas = lidas.flatMap(({ regra, indice }) =>
      [this.colunas.get(indice)?.aviso?.(), ...regra.avisos()].flatMap((aviso) =>
        aviso ? `A coluna ${citar(cabecalho[indice] ?? '')} ${aviso}` : [],
      ),
    );
    const derivados = this.ligacoes
      .filter(({ regra }) => regra.derivar === 'linha')
      .map(({ regra }) => `O campo "${regra.campo.nome}" deriva da linha inteira: muda se qualquer célula mudar.`);
    const efeitos = campos
      .filter(({ nome }) => !this.ligacoes.some(({ regra }) => regra.campo.nome === nome))
      .flatMap(({ nome, semColuna }) => (semColuna ? ` Sem a coluna "${nome}", ${semColuna}` : []));
    const semCampo = `Colunas que não vão para nenhum campo: ${ignoradas.map(citar).join(', ')}.${efeitos.join('')}`;
    return [...(ignoradas.length > 0 ? [semCampo] : []), ...dasColunas, ...derivados];
  }

  interpretar(linha: LinhaDaGrade): Linha {
    const { numero, numericas } = linha;
    const esclarecer = (texto: string, indice: number) =>
      this.colunas.get(indice)?.esclarecer(texto, numericas[indice] === true) ?? texto;
    const defeito = this.grade.defeito(linha);
    if (defeito) {
      const celulas = linha.celulas.map((texto, indice) => (numericas[indice] ? esclarecer(texto, indice) : texto));
      return { numero, celulas, valores: {}, problemas: [defeito] };
    }

    const celulas = this.grade.cabecalho.map((_, indice) => esclarecer(linha.celulas[indice] ?? '', indice));
    const lida: Linha = { numero, celulas, valores: {}, problemas: [] };
    for (const ligacao of this.ligacoes) {
      const { nome } = ligacao.regra.campo;
      try {
        lida.valores[nome] = this.valorDe(ligacao, celulas);
      } catch (erro) {
        if (!(erro instanceof Recusa)) throw erro;
        lida.problemas.push({ coluna: this.grade.cabecalho[ligacao.indice ?? -1] ?? nome, mensagem: erro.message });
      }
    }
    return lida;
  }

  private valorDe({ regra, indice = -1, origens }: Ligacao, celulas: readonly string[]): string | null {
    if (regra.constante !== undefined) return regra.constante;
    const texto = celulas[indice] ?? '';
    if (!texto && origens) return regra.ler(derivarCodigo(origens.map(([i, chave]) => [chave, celulas[i] ?? ''])));
    const objecao = this.colunas.get(indice)?.objecao?.(texto);
    if (objecao) throw new Recusa('ENTRADA_INVALIDA', objecao);
    return regra.ler(texto);
  }
}
