import { createHash } from 'node:crypto';
import { adivinharTabela } from './cabecalho.js';
import type { CampoDaPlanilha } from './campo-da-planilha.js';
import { chaveDaColuna, chaveDoValor } from './celula.js';
import { arquivoInvalido } from './fonte.js';
import { Grade } from './grade.js';
import type { Mapa } from './mapa.js';
import { fontesDoArquivo } from './reconhecer-formato.js';
import { regrasDosCampos } from './regras.js';

/** A column with more distinct values than these is not a list of choices. */
const MAIS_VALORES = 60;
const EXEMPLOS = 3;

export interface ValorDaColuna {
  /** As it is first written; empty for the empty cells. */
  readonly texto: string;
  readonly linhas: number;
}

export interface ColunaExaminada {
  readonly nome: string;
  readonly exemplos: string[];
  /** The commonest first; `null` when there are too many. */
  readonly valores: ValorDaColuna[] | null;
}

export interface Exame {
  /** The visible sheets of a workbook; a CSV has none. */
  readonly abas: string[];
  readonly aba: string | undefined;
  readonly linhas: number;
  readonly colunas: ColunaExaminada[];
  readonly leiaute: string;
}

/** The same for files with the same columns, whatever their order and spelling. */
export function leiauteDe(cabecalho: readonly string[]): string {
  return createHash('sha256').update(cabecalho.map(chaveDaColuna).filter(Boolean).sort().join('\n')).digest('hex');
}

class Contagem {
  private readonly porTexto = new Map<string, number>();

  constructor(private readonly nome: string) {}

  private get cheia(): boolean {
    return this.porTexto.size > MAIS_VALORES;
  }

  observar(texto: string): void {
    if (!this.cheia) this.porTexto.set(texto, (this.porTexto.get(texto) ?? 0) + 1);
  }

  coluna(): ColunaExaminada {
    const porChave = new Map<string, ValorDaColuna>();
    for (const [texto, linhas] of this.porTexto) {
      const igual = porChave.get(chaveDoValor(texto));
      porChave.set(chaveDoValor(texto), { texto: igual?.texto ?? texto, linhas: linhas + (igual?.linhas ?? 0) });
    }
    const valores = [...porChave.values()];
    return {
      nome: this.nome,
      exemplos: valores.flatMap(({ texto }) => texto || []).slice(0, EXEMPLOS),
      valores: this.cheia ? null : valores.sort((a, b) => b.linhas - a.linhas),
    };
  }
}

/** What a file holds, for someone who is about to map it. Unlike `abrirPlanilha`, it needs no column to be known. */
export async function examinarPlanilha(
  caminho: string,
  campos: readonly CampoDaPlanilha[],
  mapa?: Mapa,
): Promise<Exame> {
  const todas = await fontesDoArquivo(caminho, undefined);
  const fontes = mapa?.aba === undefined ? todas : await fontesDoArquivo(caminho, mapa.aba);
  const tabela = await adivinharTabela(fontes, regrasDosCampos(campos, mapa));
  const grade = new Grade(tabela);
  const contagens = grade.cabecalho.map((nome) => new Contagem(nome));
  let linhas = 0;
  for await (const lote of grade.lotes()) {
    linhas += lote.length;
    for (const linha of lote.filter((uma) => !grade.deslocada(uma)))
      contagens.forEach((contagem, indice) => contagem.observar(linha.celulas[indice] ?? ''));
  }
  if (linhas === 0) throw arquivoInvalido('O arquivo só tem o cabeçalho. Preencha as linhas abaixo dele.');
  return {
    abas: todas.flatMap(({ aba }) => aba ?? []),
    aba: tabela.fonte.aba,
    linhas,
    colunas: contagens.map((contagem) => contagem.coluna()).filter(({ nome }) => nome),
    leiaute: leiauteDe(grade.cabecalho),
  };
}
