import { createHash } from 'node:crypto';
import { normalizar } from '../../kernel/index.js';
import { lerDataEHora } from './celula.js';
import { dependeDaMarca, lerSemMarca, NOTACAO_CIENTIFICA } from './numeros.js';

/** Crockford's base 32, which has no I, L, O or U to misread in print. */
const ALFABETO = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** 80 bits: the chance of any collision in a million rows is under one in a trillion. */
const CARACTERES = 16;

const semTipografia = (texto: string) => texto.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[–—]/g, '-');

/** What is left of a cell after a spreadsheet respells it. */
function essencia(celula: string): string {
  const texto = /[^ -~]/.test(celula) ? semTipografia(normalizar(celula)) : celula.toLowerCase();
  if (NOTACAO_CIENTIFICA.test(texto)) return String(Number(texto.replace(',', '.')));
  // A house number or a year shown as 1.136, in a column that settles nothing, must match its plain spelling.
  const numero = lerSemMarca(dependeDaMarca(texto) ? texto.replace(/[.,]/g, '') : texto);
  if (numero !== undefined) return numero;
  const instante = lerDataEHora(texto.toUpperCase());
  return instante ? `${instante.data} ${instante.hora}` : texto;
}

/**
 * A code such as `7Q2M-X9AD-04KE-TB6W` for these cells, whatever their order; empty if they all are.
 * Towns keep it as an inscrição: any change to how it is computed would import their rolls a second time.
 */
export function derivarCodigo(celulas: readonly (readonly [chaveDaColuna: string, texto: string])[]): string {
  const partes = celulas.filter(([, texto]) => texto).map(([coluna, texto]) => `${coluna}=${essencia(texto)}`);
  if (partes.length === 0) return '';
  const resumo = createHash('sha256').update(partes.sort().join('\n')).digest();
  let codigo = '';
  for (const byte of resumo.subarray(0, CARACTERES)) codigo += ALFABETO.charAt(byte % ALFABETO.length);
  return codigo.replace(/.{4}(?!$)/g, '$&-');
}
