import { chaveDaColuna, limpar } from './celula.js';
import { arquivoInvalido, type Fonte, type LinhaBruta } from './fonte.js';
import type { RegraDoCampo } from './regras.js';

const LINHAS_ATE_O_CABECALHO = 50;

export interface Tabela {
  readonly fonte: Fonte;
  readonly cabecalho: LinhaBruta;
  readonly avisos: readonly string[];
}

async function primeirasLinhas(fonte: Fonte): Promise<LinhaBruta[]> {
  let linhas: LinhaBruta[] = [];
  for await (const lote of fonte.lotes()) {
    linhas = linhas.concat(lote.filter(({ celulas }) => celulas.some(limpar)));
    if (linhas.length >= LINHAS_ATE_O_CABECALHO) break;
  }
  return linhas.slice(0, LINHAS_ATE_O_CABECALHO);
}

function avisosDaEscolha(fontes: readonly Fonte[], escolhida: Fonte, linhasAcima: number, numero: number): string[] {
  const avisos = [];
  if (escolhida.aba !== undefined && fontes.length > 1)
    avisos.push(`Só a aba "${escolhida.aba}" foi lida. Para ler outra, informe "aba" no mapa.`);
  if (linhasAcima > 0) avisos.push(`O cabeçalho está na linha ${numero}; o que vem acima foi ignorado.`);
  return avisos;
}

/** The header is the row that names the most fields. Finding it also settles the separator, or the sheet. */
export async function acharTabela(fontes: readonly Fonte[], regras: readonly RegraDoCampo[]): Promise<Tabela> {
  const esperadas = new Set(regras.flatMap((regra) => regra.chaves().flat()));
  let melhor: Tabela | undefined;
  let maisAcertos = 0;
  for (const fonte of fontes) {
    for (const [linhasAcima, linha] of (await primeirasLinhas(fonte)).entries()) {
      const acertos = new Set(linha.celulas.map(chaveDaColuna).filter((chave) => esperadas.has(chave))).size;
      if (acertos <= maisAcertos) continue;
      maisAcertos = acertos;
      melhor = { fonte, cabecalho: linha, avisos: avisosDaEscolha(fontes, fonte, linhasAcima, linha.numero) };
    }
  }
  if (melhor) return melhor;
  const nomes = regras.map(({ campo, colunasDoMapa }) => colunasDoMapa[0] ?? campo.nome).join(', ');
  throw arquivoInvalido(
    `O cabeçalho não foi encontrado. Ponha na primeira linha os nomes das colunas (${nomes}), ou use um mapa.`,
  );
}
