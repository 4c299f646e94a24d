import { lerParte, xlsxGrandeDemais } from './pacote.js';

/** What a cell's number format says about its number: that it is a date, or a code shown through a mask. */
export type Formato = { readonly tipo: 'numero' | 'data' } | { readonly tipo: 'mascara'; readonly mascara: string };

const MAIS_ESTILOS = 200_000;
const DIA_EM_SEGUNDOS = 86_400;
const ALGARISMOS_DO_EXCEL = 15;
const ORIGEM_1900 = Date.UTC(1899, 11, 30);
const ORIGEM_1904 = Date.UTC(1904, 0, 1);

const ehDataEmbutida = (id: number) => (id >= 14 && id <= 22) || (id >= 45 && id <= 47);

function interpretar(id: number, codigo: string | undefined): Formato {
  if (codigo === undefined) return { tipo: ehDataEmbutida(id) ? 'data' : 'numero' };
  if (/[dmyhs]/i.test(codigo.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, ''))) return { tipo: 'data' };
  // Zeros and literal punctuation only, as in `00000\-000`. A bare dot would be the decimal mark.
  const ehMascara = /^0(0|-|\\[./ -]|"[./ -]")*0$/.test(codigo);
  return ehMascara ? { tipo: 'mascara', mascara: codigo.replace(/["\\]/g, '') } : { tipo: 'numero' };
}

/** The number format of each cell style, by the style's index. */
export async function lerFormatos(caminho: string, parte: string): Promise<Formato[]> {
  const codigos = new Map<number, string | undefined>();
  const formatos: Formato[] = [];
  let secao = '';
  await lerParte(caminho, parte, {
    abrir(elemento, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(elemento)) secao = elemento;
      else if (secao === 'numFmts' && elemento === 'numFmt') codigos.set(id, formatCode);
      else if (secao === 'cellXfs' && elemento === 'xf') formatos.push(interpretar(id, codigos.get(id)));
      if (codigos.size + formatos.length > MAIS_ESTILOS) throw xlsxGrandeDemais();
    },
  });
  return formatos;
}

/** `2026-01-31`, with the time of day if there is one; `undefined` for a number that is no date. */
export function textoDaData(dias: number, desde1904: boolean): string | undefined {
  const data = new Date((desde1904 ? ORIGEM_1904 : ORIGEM_1900) + Math.round(dias * DIA_EM_SEGUNDOS) * 1000);
  if (Number.isNaN(data.getTime())) return undefined;
  return data.toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

export function textoDaMascara(algarismos: string, mascara: string): string {
  const casas = mascara.replace(/[^0]/g, '').length;
  const completo = algarismos.padStart(casas, '0');
  let proximo = completo.length - casas;
  return completo.slice(0, proximo) + mascara.replace(/0/g, () => completo.charAt(proximo++));
}

const SEM_RUIDO = new Intl.NumberFormat('pt-BR', { maximumSignificantDigits: ALGARISMOS_DO_EXCEL, useGrouping: false });

/**
 * The 15 digits that a spreadsheet keeps, without the binary noise after them. A longer number has lost its last
 * digits, so it is given in scientific notation, which no field accepts.
 */
export function textoDoNumero(numero: number): string {
  if (Math.abs(numero) >= 10 ** ALGARISMOS_DO_EXCEL) return numero.toExponential().replace('.', ',').toUpperCase();
  return Number.isInteger(numero) ? String(numero) : SEM_RUIDO.format(numero);
}
