import { z } from 'zod';
import { entradaInvalida, type Recusa } from '../../kernel/index.js';
import { decodificar } from '../codificacao/index.js';
import { chaveDoValor } from './celula.js';

const nome = (oQue: string) => z.string(`use ${oQue}, entre aspas`).trim().min(1, `informe ${oQue}`);
const nomes = z.array(nome('o nome de uma coluna')).min(1, 'informe ao menos uma coluna');

const valor = z
  .union([z.string(), z.number(), z.boolean(), z.null()], 'use um texto, um número, true, false ou null')
  // The extra zero keeps JSON's 1.234, which is never a thousand, from being taken as doubtful.
  .transform((lido) => (typeof lido === 'number' ? String(lido).replace(/\.\d{3}$/, '$&0') : String(lido ?? '')));

function objeto<Chaves extends z.ZodRawShape>(chaves: Chaves) {
  const aceitas = Object.keys(chaves).join(', ');
  return z.strictObject(chaves, {
    error: (falha) =>
      falha.code === 'unrecognized_keys'
        ? `a chave "${falha.keys.join('", "')}" não existe. Use ${aceitas}`
        : `use um objeto, entre { e }, com ${aceitas}`,
  });
}

function semConflitos(valores: Record<string, string>): boolean {
  const traducoes = new Map(Object.entries(valores).map(([de, para]) => [chaveDoValor(de), para]));
  return Object.entries(valores).every(([de, para]) => traducoes.get(chaveDoValor(de)) === para);
}

const regra = objeto({
  /** The column that holds the field. Of several names, the first that the file has. */
  coluna: z.union([nome('o nome de uma coluna'), nomes], 'use o nome de uma coluna, ou uma lista de nomes').optional(),
  valores: z
    .record(z.string(), valor, 'use um objeto como { "Mau": "ruim" }')
    .refine(semConflitos, 'o mesmo valor tem duas traduções; maiúsculas e acentos não contam')
    .optional(),
  /** What a value becomes when `valores` does not list it. */
  outros: valor.optional(),
  decimal: z.enum([',', '.'], 'use "," ou "."').optional(),
  constante: valor.optional(),
  derivar: z.union([z.literal('linha'), nomes], 'use "linha" ou uma lista de colunas').optional(),
  /** Leaves the field unread, though a column has its name. */
  ignorar: z.literal(true, 'use true, ou apague a chave').optional(),
})
  .refine((lida) => !lida.ignorar || Object.keys(lida).length === 1, '"ignorar" deve vir sozinha')
  .refine((lida) => lida.constante === undefined || Object.keys(lida).length === 1, '"constante" deve vir sozinha')
  .refine((lida) => lida.outros === undefined || lida.valores, '"outros" só vale junto de "valores"');

const mapa = objeto({
  descricao: z.string('use um texto, entre aspas').optional(),
  aba: nome('o nome da aba').optional(),
  campos: z.record(z.string(), regra, 'use um objeto como { "uso": { "coluna": "tipo" } }').default({}),
});

/** How someone else's spreadsheet becomes our fields. Plain JSON: it may be stored and read again. */
export type Mapa = z.output<typeof mapa>;

export type Regra = z.output<typeof regra>;

export function erroNoMapa(onde: string, causa: string): Recusa {
  return entradaInvalida('mapa', `Erro no mapa${onde && `, em ${onde}`}: ${causa.replace(/\.$/, '')}.`);
}

export function lerMapa(json: unknown): Mapa {
  const lido = mapa.safeParse(json);
  if (lido.success) return lido.data;
  const [falha] = lido.error.issues;
  throw erroNoMapa(falha?.path.join('.') ?? '', falha?.message ?? 'o conteúdo é inválido');
}

function lerJson(texto: string): unknown {
  try {
    return JSON.parse(texto);
  } catch (erro) {
    const posicao = /position (\d+)/.exec(String(erro))?.[1];
    const onde = posicao ? ` (linha ${texto.slice(0, Number(posicao)).split(/\r\n?|\n/).length})` : '';
    throw erroNoMapa('', `o texto não é JSON válido${onde}. Confira vírgulas, chaves e aspas, e não use comentários`);
  }
}

/** The map's file, in any encoding that an editor may have saved it. */
export function lerMapaDeTexto(conteudo: Buffer | string): Mapa {
  return lerMapa(lerJson(typeof conteudo === 'string' ? conteudo.replace(/^\ufeff/, '') : decodificar(conteudo)));
}
