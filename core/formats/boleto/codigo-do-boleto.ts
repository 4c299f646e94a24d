import { entradaInvalida, formatarReais, type Centavos, type Data, type Recusa } from '../../kernel/index.js';
import { digitosDoCodigo, modulo10, modulo11 } from '../febraban/index.js';
import { BANCOS_DE_BOLETO, type ContaDeCobranca } from './bancos.js';
import { bancoDeBoleto } from './conta.js';
import { fatorDeVencimento } from './fator.js';

export interface CodigoDoBoleto {
  /** The 44 digits in the bars. */
  readonly codigoBarras: string;
  /** The 47 digits that a person types. */
  readonly linhaDigitavel: string;
  readonly banco: string;
  /** `null` when the code has no due date. See `vencimentoDoFator`. */
  readonly fator: number | null;
  /** Zero when the payer is to fill it in. */
  readonly valor: Centavos;
  readonly campoLivre: string;
  /** With no check digit; `null` at a bank whose campo livre is not known. */
  readonly nossoNumero: string | null;
}

const REAL = '9';
const MAIOR_VALOR = 9_999_999_999n;

const recusar = (mensagem: string) => entradaInvalida('codigoBarras', mensagem);

/** Unlike every other modulus 11 digit, this one is never 0. */
const digitoGeral = (outros43: string) => String(modulo11(outros43) || 1);

export function recusaDoValorDoBoleto(valor: Centavos): Recusa | undefined {
  if (valor >= 0n && valor <= MAIOR_VALOR) return undefined;
  return entradaInvalida('valor', `Um boleto só comporta valores de zero a ${formatarReais(MAIOR_VALOR)}.`);
}

/** The 44 digits of a boleto's bars. */
export function montarBoleto(dados: {
  conta: ContaDeCobranca;
  nossoNumero: string;
  vencimento: Data;
  valor: Centavos;
}): string {
  const { conta, nossoNumero, vencimento, valor } = dados;
  const recusa = recusaDoValorDoBoleto(valor);
  if (recusa) throw recusa;
  const banco = bancoDeBoleto(conta.banco);
  const campoLivre = banco.campoLivre(conta, nossoNumero, banco.digitoDoNossoNumero(conta, nossoNumero));
  if (!/^\d{25}$/.test(campoLivre))
    throw entradaInvalida('nossoNumero', `"${nossoNumero}" não é um nosso número desta conta no ${banco.nome}.`);
  const corpo = `${fatorDeVencimento(vencimento)}${String(valor).padStart(10, '0')}${campoLivre}`;
  return banco.codigo + REAL + digitoGeral(banco.codigo + REAL + corpo) + corpo;
}

const camposDe = (codigo: string) =>
  [codigo.slice(0, 4) + codigo.slice(19, 24), codigo.slice(24, 34), codigo.slice(34)].map(
    (campo) => `${campo}${modulo10(campo)}`,
  );

export const linhaDoBoleto = (codigo: string): string => camposDe(codigo).join('') + codigo.slice(4, 19);

/** `00190.00009 01234.567004 00000.005173 1 69910000040000`, as printed on the ficha de compensação. */
export function formatarLinhaDoBoleto(codigo: string): string {
  const campos = camposDe(codigo).map((campo) => `${campo.slice(0, 5)}.${campo.slice(5)}`);
  return [...campos, codigo.charAt(4), codigo.slice(5, 19)].join(' ');
}

function codigoDaLinha(linha: string): string {
  const codigo = linha.replace(/^(.{4})(.{5}).(.{10}).(.{10}).(.{15})$/, '$1$5$2$3$4');
  const digitados = [linha.slice(0, 10), linha.slice(10, 21), linha.slice(21, 32)];
  const errado = camposDe(codigo).findIndex((campo, indice) => campo !== digitados[indice]);
  if (errado >= 0)
    throw recusar(`O ${errado + 1}º campo da linha digitável não confere com seu dígito. Confira a digitação.`);
  return codigo;
}

/** Reads the 44 digits or the typed line of any bank's boleto, however spaced, and verifies their check digits. */
export function lerBoleto(texto: string): CodigoDoBoleto {
  const digitos = digitosDoCodigo(texto);
  if (digitos.length !== 44 && digitos.length !== 47)
    throw recusar(
      `O código tem ${digitos.length} dígitos. Use os 44 das barras ou os 47 da linha digitável do boleto.`,
    );
  const codigo = digitos.length === 47 ? codigoDaLinha(digitos) : digitos;
  if (codigo[4] !== digitoGeral(codigo.slice(0, 4) + codigo.slice(5)))
    throw recusar('O código não confere com seu dígito verificador geral. Confira a digitação.');
  if (codigo[3] !== REAL) throw recusar('O código não é de um boleto em reais: seu quarto dígito deveria ser 9.');

  const banco = codigo.slice(0, 3);
  const campoLivre = codigo.slice(19);
  const temFator = codigo[5] !== '0';
  return {
    codigoBarras: codigo,
    linhaDigitavel: linhaDoBoleto(codigo),
    banco,
    fator: temFator ? Number(codigo.slice(5, 9)) : null,
    valor: BigInt(codigo.slice(temFator ? 9 : 5, 19)),
    campoLivre,
    nossoNumero: BANCOS_DE_BOLETO.find((conhecido) => conhecido.codigo === banco)?.nossoNumeroEm(campoLivre) ?? null,
  };
}
