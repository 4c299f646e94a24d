import { open } from 'node:fs/promises';
import { decodificar } from '../codificacao/index.js';
import { fontesDoCsv } from './csv.js';
import { arquivoInvalido, type Fonte } from './fonte.js';
import { fontesDoXlsx } from './xlsx/pasta.js';

const AMOSTRA = 2048;
const ZIP = '504b0304';
const OLE = 'd0cf11e0';

async function lerInicio(caminho: string): Promise<Buffer> {
  const arquivo = await open(caminho);
  try {
    const { buffer, bytesRead } = await arquivo.read(Buffer.alloc(AMOSTRA));
    return buffer.subarray(0, bytesRead);
  } finally {
    await arquivo.close();
  }
}

/** Stray NULs and an escape or two occur in exported text; a spread of other control characters does not. */
function pareceBinario(texto: string): boolean {
  const controles = texto.match(/(?![\s\0])\p{Cc}/gu) ?? [];
  return texto.startsWith('%PDF') || new Set(controles).size > 3;
}

/** Goes by content alone: a stored file has no extension, and a user's may lie. */
export async function fontesDoArquivo(caminho: string, aba: string | undefined): Promise<Fonte[]> {
  const inicio = await lerInicio(caminho);
  const assinatura = inicio.toString('hex', 0, 4);
  if (assinatura === ZIP) return fontesDoXlsx(caminho, aba);

  const recusar = (causa: string) => arquivoInvalido(`O arquivo ${causa}. Salve a planilha como XLSX ou CSV.`);
  if (assinatura === OLE) throw recusar('está no formato antigo do Excel (.xls) ou protegido por senha');
  const texto = decodificar(inicio).trim();
  if (!texto && inicio.length < AMOSTRA) throw recusar('está vazio');
  if (pareceBinario(texto)) throw recusar('não é uma planilha nem um texto');
  if (/^<(\?xml|!doctype|html|table)/i.test(texto)) throw recusar('é uma página HTML ou XML');
  return fontesDoCsv(caminho);
}
