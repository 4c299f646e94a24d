import type { ContaDeCobranca } from '../boleto/index.js';
import { Layout, texto, type Tipo } from '../largura-fixa/index.js';
import { CAMPOS, type NomeDoCampo, type Valores } from './campos.js';
import type { Codigos } from './ocorrencias.js';

export type Largura = 240 | 400;

export type Instrucao = 'registrar' | 'alterar' | 'baixar';

/** A record's fields, each with its first and last column, and by column the text that never varies. */
export type Tabela = Partial<Record<NomeDoCampo, readonly [de: number, ate: number]>> &
  Record<number, string | undefined>;

export type Registro = Layout<Partial<Valores>>;

/** The records of a file that goes one way. Only CNAB 240 has lots. */
export interface Registros {
  readonly cabecalho: Registro;
  readonly lote?: { readonly cabecalho: Registro; readonly trailer: Registro };
  /** The records of one título, in order, by the segment's letter (240) or the record's type (400). */
  readonly titulo: readonly (readonly [codigo: string, Registro])[];
  readonly trailer: Registro;
}

/** All that sets one bank's files of one width apart. */
export interface Leiaute {
  readonly banco: string;
  readonly nomeDoBanco: string;
  readonly largura: Largura;
  readonly remessa: Registros;
  readonly retorno: Registros;
  /** Its remessa registers a título as a receipt, and not as "other". */
  readonly comoRecibo?: true;
  /** The fields by which a return says whose it is. */
  readonly identificacao: readonly ('convenio' | 'agencia' | 'conta')[];
  readonly codigos: Codigos;
  readonly instrucoes: Record<Instrucao, string>;
  /** For a bank that reports a payment less its fee: what was paid. */
  readonly bruto?: (titulo: Valores) => bigint;
  /** Whether a return's lot trailer counts the details alone. */
  readonly loteContaSoDetalhes?: true;
  /** Whether a return's number comes round again, and so tells apart only the files of one day. */
  readonly numeroSeRepete?: true;
  /** How many characters a reason's code may take, where not two. */
  readonly tamanhoDoMotivo?: number;
  /** Why the layout will not do for this account. */
  readonly limite?: (conta: ContaDeCobranca) => string | undefined;
}

export const INSTRUCOES: Record<Instrucao, string> = { registrar: '01', baixar: '02', alterar: '06' };

export const zeros = (quantos: number): string => '0'.repeat(quantos);

/** Written always, and never checked on reading, as each bank and program fills these its own way. */
const fixo = (valor: string): Tipo<unknown> => ({ ...texto, escrever: () => valor });

type Posicao = readonly [de: number, ate: number, tipo: Tipo<unknown>, rotulo: string];

/** A field set to `undefined` is one of the standard's that this bank leaves blank. */
export function registro(largura: Largura, tabela: Tabela): Registro {
  const campos: [string, Posicao][] = [];
  for (const [nome, valor] of Object.entries<string | readonly [number, number] | undefined>(tabela)) {
    if (typeof valor === 'string') {
      campos.push([`fixo${nome}`, [Number(nome), Number(nome) + valor.length - 1, fixo(valor), valor]]);
    } else if (valor) {
      const [tipo, rotulo] = CAMPOS[nome as NomeDoCampo];
      campos.push([nome, [...valor, tipo, rotulo]]);
    }
  }
  campos.sort(([, [a]], [, [b]]) => a - b);
  const sobreposto = campos.find(([, [, ate]], indice) => ate >= (campos[indice + 1]?.[1][0] ?? largura + 1));
  if (sobreposto) throw new Error(`The CNAB field ${sobreposto[0]} runs into the next one.`);
  return new Layout(largura, Object.fromEntries(campos));
}
