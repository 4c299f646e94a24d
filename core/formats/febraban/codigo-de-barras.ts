import { entradaInvalida, formatarReais, type Centavos, type Recusa } from '../../kernel/index.js';
import { modulo10, modulo11 } from './digitos.js';

export interface CodigoDeBarras {
  /** The 44 digits in the bars. */
  readonly codigoBarras: string;
  /** The 48 digits that a person types. */
  readonly linhaDigitavel: string;
  /** 1 is a municipality. */
  readonly segmento: string;
  /** 6 and 8 carry reais; 7 and 9, a reference figure. */
  readonly tipoDeValor: string;
  /** `null` when the code carries a reference figure instead of money. */
  readonly valor: Centavos | null;
  readonly referencia: number | null;
  /** The issuer's FEBRABAN code or, in segment 6, the root of its CNPJ. */
  readonly emissor: string;
  readonly campoLivre: string;
}

const PREFEITURA_EM_REAIS = '816';
const MAIOR_VALOR = 99_999_999_999n;

const recusar = (mensagem: string) => entradaInvalida('codigoBarras', mensagem);

const moduloDe = (codigo: string) => (codigo[2] === '6' || codigo[2] === '7' ? modulo10 : modulo11);

export function recusaDoValor(valor: Centavos): Recusa | undefined {
  if (valor >= 0n && valor <= MAIOR_VALOR) return undefined;
  return entradaInvalida('valor', `O código de barras só comporta valores de zero a ${formatarReais(MAIOR_VALOR)}.`);
}

export function montarCodigoDeBarras(dados: { valor: Centavos; emissor: string; campoLivre: string }): string {
  const { valor, emissor, campoLivre } = dados;
  const recusa = recusaDoValor(valor);
  if (recusa) throw recusa;
  if (!/^\d{4}$/.test(emissor))
    throw entradaInvalida('emissor', `"${emissor}" não é um código FEBRABAN de emissor. Use quatro dígitos.`);
  if (!/^\d{25}$/.test(campoLivre))
    throw entradaInvalida('campoLivre', `"${campoLivre}" não é um campo livre. Use 25 dígitos.`);
  const corpo = String(valor).padStart(11, '0') + emissor + campoLivre;
  return `${PREFEITURA_EM_REAIS}${modulo10(PREFEITURA_EM_REAIS + corpo)}${corpo}`;
}

function blocosDe(codigo: string): (readonly [bloco: string, digito: number])[] {
  return [0, 11, 22, 33].map((inicio) => {
    const bloco = codigo.slice(inicio, inicio + 11);
    return [bloco, moduloDe(codigo)(bloco)];
  });
}

export function linhaDigitavel(codigo: string): string {
  return blocosDe(codigo).flat().join('');
}

/** `81630000002-2 41850299000-9 00000001002-5 22031701000-1`, as printed above the bars. */
export function formatarLinhaDigitavel(codigo: string): string {
  return blocosDe(codigo)
    .map((bloco) => bloco.join('-'))
    .join(' ');
}

/** What is wrong with 44 digits, as the end of a sentence about the code; `undefined` when nothing is. */
export function defeitoDoCodigo(codigo: string): string | undefined {
  if (!codigo.startsWith('8')) return 'não é de arrecadação, pois não começa com 8';
  if (!/^8[1-79][6-9]/.test(codigo))
    return `começa com ${codigo.slice(0, 3)}, um segmento ou tipo de valor inexistente`;
  const digito = moduloDe(codigo)(codigo.slice(0, 3) + codigo.slice(4));
  return codigo[3] === String(digito) ? undefined : 'não confere com seu dígito verificador geral';
}

function codigoDaLinha(linha: string): string {
  const codigo = linha.replace(/(\d{11})\d/g, '$1');
  const errado = blocosDe(codigo).findIndex(([, digito], indice) => linha[indice * 12 + 11] !== String(digito));
  if (errado >= 0)
    throw recusar(`O ${errado + 1}º bloco da linha digitável não confere com seu dígito. Confira a digitação.`);
  return codigo;
}

/** A code as it was typed or pasted, less its spaces, dots and dashes. */
export function digitosDoCodigo(texto: string): string {
  const digitos = texto.replace(/[\s.\p{Pd}\p{Cf}]/gu, '');
  if (!/^\d+$/.test(digitos)) throw recusar('Um código de barras só tem algarismos. Confira a digitação.');
  return digitos;
}

/** Reads the 44 digits or the typed line, however spaced, and verifies every check digit. */
export function lerCodigoDeBarras(texto: string): CodigoDeBarras {
  const digitos = digitosDoCodigo(texto);
  if (!digitos.startsWith('8') && (digitos.length === 44 || digitos.length === 47))
    throw recusar('Este código é de um boleto bancário. Os de arrecadação começam com 8.');
  if (digitos.length !== 44 && digitos.length !== 48)
    throw recusar(`O código tem ${digitos.length} dígitos. Use os 44 das barras ou os 48 da linha digitável.`);

  const codigo = digitos.length === 48 ? codigoDaLinha(digitos) : digitos;
  const defeito = defeitoDoCodigo(codigo);
  if (defeito) throw recusar(`O código ${defeito}. Confira a digitação.`);

  const segmento = codigo.charAt(1);
  const tipoDeValor = codigo.charAt(2);
  const emReais = tipoDeValor === '6' || tipoDeValor === '8';
  const quantia = BigInt(codigo.slice(4, 15));
  const fimDoEmissor = segmento === '6' ? 23 : 19;
  return {
    codigoBarras: codigo,
    linhaDigitavel: linhaDigitavel(codigo),
    segmento,
    tipoDeValor,
    valor: emReais ? quantia : null,
    referencia: emReais ? null : Number(quantia),
    emissor: codigo.slice(15, fimDoEmissor),
    campoLivre: codigo.slice(fimDoEmissor),
  };
}
