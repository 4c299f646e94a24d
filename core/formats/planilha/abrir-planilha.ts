import { avisoDeAcentosTrocados } from './acentos-trocados.js';
import { acharTabela } from './cabecalho.js';
import type { CampoDaPlanilha } from './campo-da-planilha.js';
import { Grade } from './grade.js';
import { Interprete, type Linha } from './interprete.js';
import { ligarCampos } from './ligacoes.js';
import type { Mapa } from './mapa.js';
import { fontesDoArquivo } from './reconhecer-formato.js';
import { regrasDosCampos } from './regras.js';

export interface Planilha {
  readonly cabecalho: string[];
  /** What the user should know though nothing was refused: ignored columns, defaults taken, a title skipped. */
  readonly avisos: string[];
  /** How many rows `linhas` gives, good and bad. */
  readonly totalDeLinhas: number;
  /** Streams the file again on each call, and holds nothing open between calls. */
  linhas(): AsyncIterable<Linha>;
}

/**
 * Opens a CSV or XLSX file as rows of `campos`. It reads the file through once, so one that cannot be read is refused
 * before any row is used. A bad row comes with its `problemas` and never stops the others.
 */
export async function abrirPlanilha(
  caminho: string,
  campos: readonly CampoDaPlanilha[],
  mapa?: Mapa,
): Promise<Planilha> {
  const regras = regrasDosCampos(campos, mapa);
  const tabela = await acharTabela(await fontesDoArquivo(caminho, mapa?.aba), regras);
  const grade = new Grade(tabela);
  const interprete = new Interprete(grade, ligarCampos(regras, grade.cabecalho));

  let totalDeLinhas = 0;
  let dosAcentos = avisoDeAcentosTrocados(grade.cabecalho, tabela.cabecalho.numero);
  for await (const lote of grade.lotes()) {
    for (const linha of lote) {
      interprete.observar(linha);
      dosAcentos ??= avisoDeAcentosTrocados(linha.celulas, linha.numero);
    }
    totalDeLinhas += lote.length;
  }

  return {
    cabecalho: grade.cabecalho,
    avisos: [...tabela.avisos, ...(dosAcentos ? [dosAcentos] : []), ...interprete.avisos(campos)],
    totalDeLinhas,
    async *linhas() {
      for await (const lote of grade.lotes()) for (const linha of lote) yield interprete.interpretar(linha);
    },
  };
}
