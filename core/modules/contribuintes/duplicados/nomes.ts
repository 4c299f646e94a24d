import { normalizar } from '../../../kernel/index.js';

const palavras = (texto: string) => new Set(texto.split(' '));

/** People put these in or leave them out at will. */
const DISPENSAVEIS = palavras('de da do das dos e ltda me epp eireli sa');
/** They tell a man from his father, so a name with one is not the name without it. */
const AGNOMES = palavras('filho filha junior neto neta sobrinho sobrinha segundo');
/** Abbreviations that are written with no full stop. */
const ABREVIATURAS = palavras('ma fco fca cia ant');
const MENOR_PALAVRA_COM_ERRO = 4;

/** Spellings that sound alike in Brazil: Souza and Sousa, Thereza and Teresa, Walter and Valter. */
const SONS: readonly [RegExp, string][] = [
  [/ph/g, 'f'],
  [/[cs]h/g, 'x'],
  [/(?<![ln])h/g, ''],
  [/y/g, 'i'],
  [/w/g, 'v'],
  [/k/g, 'c'],
  [/z|c(?=[ei])/g, 's'],
  [/g(?=[ei])/g, 'j'],
  [/m$/, 'n'],
  [/([a-z])\1+/g, '$1'],
];

interface Palavra {
  readonly texto: string;
  readonly som: string;
  readonly abreviada: boolean;
}

export interface Nome {
  /** The name with no accents, case or extra spaces. */
  readonly texto: string;
  readonly palavras: readonly Palavra[];
  readonly agnome: string | undefined;
}

export type Parecenca = 'igual' | 'grafia' | 'abreviado' | 'erro' | 'incompleto';

function lerPalavra(escrita: string): Palavra {
  const texto = escrita.replace('.', '').replace(/^jr$/, 'junior');
  return {
    texto,
    som: SONS.reduce((som, [letras, troca]) => som.replace(letras, troca), texto) || texto,
    abreviada: escrita.endsWith('.') || texto.length === 1 || ABREVIATURAS.has(texto),
  };
}

export function lerNome(nome: string): Nome {
  const texto = normalizar(nome);
  const escritas = texto.replace(/\bs[./]a\b/, 'sa').match(/[\p{L}\d]+\.?/gu) ?? [];
  const lidas = escritas.map(lerPalavra);
  const essenciais = lidas.filter((palavra) => !DISPENSAVEIS.has(palavra.texto));
  // "Sá" is a surname when it is all that there is after the first name.
  const todas = essenciais.length >= 2 ? essenciais : lidas;
  const ultima = todas.at(-1)?.texto ?? '';
  return { texto, palavras: todas, agnome: AGNOMES.has(ultima) ? ultima : undefined };
}

/** One character changed, added or dropped, or two neighbours swapped. */
export function aUmErro(um: string, outro: string): boolean {
  if (um === outro || Math.abs(um.length - outro.length) > 1) return false;
  let i = 0;
  while (um[i] === outro[i]) i++;
  const iguaisDesde = (n: number, m: number) => um.slice(i + n) === outro.slice(i + m);
  const trocados = um[i] === outro[i + 1] && um[i + 1] === outro[i];
  return iguaisDesde(1, 1) || iguaisDesde(1, 0) || iguaisDesde(0, 1) || (trocados && iguaisDesde(2, 2));
}

function abrevia(curta: Palavra, longa: Palavra): boolean {
  if (!curta.abreviada || curta.texto[0] !== longa.texto[0]) return false;
  let achadas = 0;
  for (const letra of longa.texto) if (letra === curta.texto[achadas]) achadas++;
  return achadas === curta.texto.length;
}

/** Paulo and Paula are two people, and so are the shops numbered 1021 and 1022. */
function errada({ som: um }: Palavra, { som: outro }: Palavra, primeira: boolean): boolean {
  if (Math.max(um.length, outro.length) < MENOR_PALAVRA_COM_ERRO || !aUmErro(um, outro) || /\d/.test(um)) return false;
  return !primeira || um.replace(/[ao]$/, '') !== outro.replace(/[ao]$/, '');
}

function palavraAPalavra(umas: readonly Palavra[], outras: readonly Palavra[]): Parecenca | undefined {
  let [abreviadas, erradas] = [0, 0];
  for (const [posicao, uma] of umas.entries()) {
    const outra = outras[posicao] ?? uma;
    if (uma.som === outra.som) continue;
    if (abrevia(uma, outra) || abrevia(outra, uma)) abreviadas++;
    else if (errada(uma, outra, posicao === 0)) erradas++;
    else return undefined;
  }
  if (erradas > 1 || (abreviadas > 0 && umas.length - abreviadas - erradas < 2)) return undefined;
  if (erradas > 0) return 'erro';
  return abreviadas > 0 ? 'abreviado' : 'grafia';
}

/** The same first name, and all the shorter one's surnames in their order, as after a marriage. */
function contido(curto: readonly Palavra[], longo: readonly Palavra[]): boolean {
  if (curto.length < 2 || curto[0]?.som !== longo[0]?.som) return false;
  let achadas = 0;
  for (const { som } of longo) if (som === curto[achadas]?.som) achadas++;
  return achadas === curto.length;
}

/** How two names may be one person's, if they may. */
export function compararNomes(um: Nome, outro: Nome): Parecenca | undefined {
  if (um.texto === outro.texto) return 'igual';
  if (um.agnome !== outro.agnome || um.palavras.length === 0) return undefined;
  if (um.palavras.length === outro.palavras.length) return palavraAPalavra(um.palavras, outro.palavras);
  return contido(um.palavras, outro.palavras) || contido(outro.palavras, um.palavras) ? 'incompleto' : undefined;
}

/** Names that differ only in the middle, only in the first word or only in the last share one of these keys. */
export function chavesDoNome({ palavras: todas }: Nome): string[] {
  const sons = todas.map(({ som }) => som);
  const [primeiro = '', ultimo = ''] = [sons[0], sons.at(-1)];
  return [
    `${primeiro} * ${ultimo}`,
    `${primeiro.charAt(0)}* ${sons.slice(1).join(' ')}`,
    `${sons.slice(0, -1).join(' ')} ${ultimo.charAt(0)}*`,
  ];
}
