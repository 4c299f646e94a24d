import { chaveDaColuna, limpar } from './celula.js';
import { arquivoInvalido, type Fonte, type LinhaBruta } from './fonte.js';
import type { RegraDoCampo } from './regras.js';

const LINHAS_ATE_O_CABECALHO = 50;

export interface Tabela {
  readonly fonte: Fonte;
  readonly cabecalho: LinhaBruta;
  readonly avisos: readonly string[];
}

const cheias = ({ celulas }: LinhaBruta) => celulas.filter(limpar).length;

/** Decimal commas split the rows of any file, but into pieces that start with digits, as few names do. */
const pareceDeNomes = (linha: LinhaBruta) =>
  linha.celulas.filter((celula) => /^\d/.test(limpar(celula))).length <= cheias(linha) / 3;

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
async function acharPelosNomes(fontes: readonly Fonte[], regras: readonly RegraDoCampo[]) {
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
  return { tabela: melhor, acertos: maisAcertos };
}

/** With no name to go by, the table is the widest, and its header the first row that fills most of that width. */
async function acharPelaForma(fontes: readonly Fonte[]): Promise<Tabela | undefined> {
  let melhor: Tabela | undefined;
  let maisCheias = 1;
  for (const fonte of fontes) {
    const linhas = await primeirasLinhas(fonte);
    const largura = Math.max(...linhas.map(cheias));
    const cabecalho = linhas.find((linha) => cheias(linha) > largura / 2);
    if (!cabecalho || cheias(cabecalho) <= maisCheias || !pareceDeNomes(cabecalho)) continue;
    maisCheias = cheias(cabecalho);
    melhor = { fonte, cabecalho, avisos: [] };
  }
  return melhor;
}

/** For a file that has no map yet. One known name alone may be a title, or a value such as "Rua". */
export async function adivinharTabela(fontes: readonly Fonte[], regras: readonly RegraDoCampo[]): Promise<Tabela> {
  const pelosNomes = await acharPelosNomes(fontes, regras);
  const tabela = pelosNomes.acertos > 1 ? pelosNomes.tabela : await acharPelaForma(fontes);
  if (tabela) return tabela;
  throw arquivoInvalido('O arquivo não tem um cabeçalho. Ponha na primeira linha o nome de cada coluna.');
}

export async function acharTabela(fontes: readonly Fonte[], regras: readonly RegraDoCampo[]): Promise<Tabela> {
  const { tabela } = await acharPelosNomes(fontes, regras);
  if (tabela) return tabela;
  const nomes = regras.map(({ campo, colunasDoMapa }) => colunasDoMapa[0] ?? campo.nome).join(', ');
  throw arquivoInvalido(
    `O cabeçalho não foi encontrado. Ponha na primeira linha os nomes das colunas (${nomes}), ou use um mapa.`,
  );
}
