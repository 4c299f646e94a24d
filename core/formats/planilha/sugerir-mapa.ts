import { Recusa, tentar } from '../../kernel/index.js';
import type { CampoDaPlanilha } from './campo-da-planilha.js';
import { chaveDaColuna, chaveDoValor, limpar, palavrasDaColuna } from './celula.js';
import type { ColunaExaminada, Exame } from './examinar.js';
import { lerCelula } from './ler-celula.js';
import type { Mapa, Regra } from './mapa.js';
import { regrasDosCampos, type RegraDoCampo } from './regras.js';

const MENOR_ABREVIATURA = 3;

export interface Sugestao {
  /** It spells columns and values as this file does, and leaves out the fields for which it has no source. */
  readonly mapa: Mapa;
  /** The fields whose column only resembles their name. */
  readonly palpites: string[];
}

/** The value that a choice takes from this text, if it takes any. */
export function escolhaDe(campo: CampoDaPlanilha, texto: string): string | undefined {
  if (campo.tipo !== 'opcao' && campo.tipo !== 'booleano') return undefined;
  const lida = tentar(() => lerCelula(campo, limpar(texto)));
  return lida instanceof Recusa ? undefined : (lida ?? '');
}

const acharColuna = ({ colunas }: Exame, chaves: readonly string[]) =>
  colunas.find(({ nome }) => chaves.includes(chaveDaColuna(nome)));

function comAGrafiaDoArquivo(campo: CampoDaPlanilha, dada: Regra, coluna: ColunaExaminada): Regra {
  const canonico = (valor: string) => escolhaDe(campo, valor) ?? valor;
  const grafia = (de: string) => coluna.valores?.find(({ texto }) => chaveDoValor(texto) === chaveDoValor(de))?.texto;
  const valores = Object.entries(dada.valores ?? {}).map(([de, para]) => [grafia(de) ?? de, canonico(para)] as const);
  return {
    coluna: coluna.nome,
    ...(dada.decimal && { decimal: dada.decimal }),
    ...(dada.valores && { valores: Object.fromEntries(valores) }),
    ...(dada.outros !== undefined && { outros: canonico(dada.outros) }),
  };
}

/** What the importer itself would do for this field, or nothing where the file lacks what the map asks for. */
function regraCerta(exame: Exame, regra: RegraDoCampo, dada: Regra = {}): Regra | undefined {
  if (dada.ignorar) return dada;
  if (dada.constante !== undefined) return { constante: escolhaDe(regra.campo, dada.constante) ?? dada.constante };
  const coluna = regra.chaves().flatMap((chaves) => acharColuna(exame, chaves) ?? [])[0];
  const lida = coluna && comAGrafiaDoArquivo(regra.campo, dada, coluna);
  if (dada.derivar === undefined) return lida;
  if (dada.derivar === 'linha') return { ...lida, derivar: 'linha' };
  const origens = dada.derivar.flatMap((nome) => acharColuna(exame, [chaveDaColuna(nome)])?.nome ?? []);
  return origens.length === dada.derivar.length ? { ...lida, derivar: origens } : lida;
}

/** How many words a header has besides those of a name, each perhaps cut short; `Infinity` if it lacks one of them. */
function distancia(nome: string, coluna: string): number {
  const [pedidas, dadas] = [palavrasDaColuna(nome).filter(Boolean), palavrasDaColuna(coluna).filter(Boolean)];
  const tem = (pedida: string) =>
    dadas.some((dada) => dada === pedida || (dada.length >= MENOR_ABREVIATURA && pedida.startsWith(dada)));
  return pedidas.every(tem) ? dadas.length - pedidas.length : Infinity;
}

/** A map for this file: what `base` says, then the columns that have a field's name, then those that resemble one. */
export function sugerirMapa(exame: Exame, campos: readonly CampoDaPlanilha[], base?: Mapa): Sugestao {
  const regras = new Map<string, Regra>();
  for (const regra of regrasDosCampos(campos, base)) {
    const certa = regraCerta(exame, regra, base?.campos[regra.campo.nome]);
    if (certa) regras.set(regra.campo.nome, certa);
  }

  const parecidas = campos.flatMap(({ nome, rotulo, sinonimos = [], pistas = [] }) =>
    exame.colunas.map(({ nome: coluna }) => ({
      nome,
      coluna,
      distancia: Math.min(...[nome, rotulo, ...sinonimos, ...pistas].map((um) => distancia(um, coluna))),
    })),
  );
  const usadas = new Set([...regras.values()].map(({ coluna }) => coluna));
  const palpites: string[] = [];
  for (const { nome, coluna } of parecidas
    .filter((uma) => uma.distancia < Infinity)
    .sort((a, b) => a.distancia - b.distancia)) {
    if (regras.has(nome) || usadas.has(coluna)) continue;
    regras.set(nome, { coluna });
    usadas.add(coluna);
    palpites.push(nome);
  }
  return { mapa: { ...(exame.abas.length > 1 && { aba: exame.aba }), campos: Object.fromEntries(regras) }, palpites };
}
