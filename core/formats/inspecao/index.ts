import type { Data } from '../../kernel/index.js';
import { decodificar } from '../codificacao/index.js';
import { inspecionarArrecadacao } from './arrecadacao.js';
import { cnab } from './cnab.js';
import { inspecionarCodigo, pareceCodigo, type InspecaoDeCodigo } from './codigos.js';
import { cra } from './cra.js';
import { daf607 } from './daf607.js';
import { debitoAutomatico } from './debito-automatico.js';
import type { FormatoDeArquivo, InspecaoDeArquivo } from './formato.js';

export { inspecionarCodigo, pareceCodigo, parecePix } from './codigos.js';

export type Inspecao = InspecaoDeArquivo | InspecaoDeCodigo;

/** The first that recognises a file explains it. One that none does is read as an arrecadação return. */
const FORMATOS: readonly FormatoDeArquivo[] = [cra, cnab, daf607, debitoAutomatico];

/** No code is longer, so a larger file is not worth decoding to look for one. */
const MAIOR_CODIGO_EM_BYTES = 2048;

/** Explains a bank's file, or a text file that holds one code. */
export function inspecionarArquivo(bytes: Buffer, hoje: Data): Inspecao {
  const formato = FORMATOS.find((candidato) => candidato.reconhece(bytes));
  if (formato) return formato.inspecionar(bytes);
  const texto = bytes.length <= MAIOR_CODIGO_EM_BYTES ? decodificar(bytes).trim() : '';
  return pareceCodigo(texto) ? inspecionarCodigo(texto, hoje) : inspecionarArrecadacao(bytes);
}
