import { chaveDaColuna, citar } from './celula.js';
import { arquivoInvalido } from './fonte.js';
import type { RegraDoCampo } from './regras.js';

/** Where one field's value comes from in this file. With neither column nor origins, it is the map's constant. */
export interface Ligacao {
  readonly regra: RegraDoCampo;
  readonly indice?: number;
  /** The columns from which the value is derived when the row has none. */
  readonly origens?: readonly (readonly [indice: number, chave: string])[];
}

function acharColuna(cabecalho: readonly string[], chaves: readonly string[]): number | undefined {
  const achadas = [...cabecalho.entries()].filter(([, nome]) => nome && chaves.includes(chaveDaColuna(nome)));
  if (achadas.length < 2) return achadas[0]?.[0];
  const nomes = achadas.map(([indice, nome]) => `${citar(nome)} (${indice + 1}ª)`).join(' e ');
  throw arquivoInvalido(`O cabeçalho repete uma coluna: ${nomes}. Apague ou renomeie uma delas.`);
}

function faltaDoMapa(regra: RegraDoCampo, nomes: readonly string[]): never {
  const coluna = nomes.map(citar).join(' ou ');
  throw arquivoInvalido(`O arquivo não tem a coluna ${coluna}, que o mapa indica para "${regra.campo.nome}".`);
}

function origensDe(regra: RegraDoCampo, cabecalho: readonly string[]): Ligacao['origens'] {
  if (regra.derivar === 'linha') return [...cabecalho.map(chaveDaColuna).entries()].filter(([, chave]) => chave);
  return regra.derivar?.map((nome) => {
    const chave = chaveDaColuna(nome);
    return [acharColuna(cabecalho, [chave]) ?? faltaDoMapa(regra, [nome]), chave];
  });
}

function ligar(regra: RegraDoCampo, cabecalho: readonly string[]): Ligacao | undefined {
  if (regra.ignorada) return undefined;
  if (regra.constante !== undefined) return { regra };
  const origens = origensDe(regra, cabecalho);
  for (const chaves of regra.chaves()) {
    const indice = acharColuna(cabecalho, chaves);
    if (indice !== undefined) return { regra, indice, origens };
  }
  if (origens) return { regra, origens };
  return regra.colunasDoMapa.length > 0 ? faltaDoMapa(regra, regra.colunasDoMapa) : undefined;
}

/** Ties each field to its source, leaving out those with none. Refuses a file that lacks a required one. */
export function ligarCampos(regras: readonly RegraDoCampo[], cabecalho: readonly string[]): Ligacao[] {
  const ligacoes = regras.map((regra) => ligar(regra, cabecalho));
  const faltam = regras.filter(({ campo }, i) => campo.obrigatorio && !ligacoes[i]).map(({ campo }) => campo.nome);
  if (faltam.length === 0) return ligacoes.filter((ligacao) => ligacao !== undefined);
  const falta = faltam.length === 1 ? 'Falta a coluna obrigatória' : 'Faltam as colunas obrigatórias';
  throw arquivoInvalido(`${falta} ${faltam.map(citar).join(', ')}. Complete o cabeçalho, ou use um mapa.`);
}
