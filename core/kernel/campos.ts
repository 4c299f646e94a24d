import { lerCpfCnpj } from './cpf-cnpj.js';
import { lerData } from './data.js';
import { Decimal } from './decimal.js';
import { entradaInvalida, garantido } from './erros.js';

interface Faixa {
  readonly minimo?: string;
  readonly maximo?: string;
}

export type TipoDeCampo =
  | { readonly tipo: 'texto'; readonly tamanhoMaximo?: number }
  | ({ readonly tipo: 'decimal' | 'inteiro' } & Faixa)
  | { readonly tipo: 'opcao'; readonly opcoes: readonly string[] }
  | { readonly tipo: 'data' | 'booleano' | 'cpfCnpj' | 'cep' };

/** A field of a register. The API, the importers and the formulas all read the same declaration. */
export type Campo = TipoDeCampo & {
  /** Its column in a spreadsheet, in snake_case. */
  readonly nome: string;
  readonly rotulo: string;
  readonly obrigatorio?: boolean;
};

const TAMANHO_MAXIMO = 200;
const MAXIMO_DE_CASAS = 10;

function lerNumero(campo: Campo & Faixa, texto: string): string {
  const recusar = (causa: string) => entradaInvalida(campo.nome, `"${texto}" ${causa}`);
  const numero = Decimal.ler(texto);
  if (!numero) throw recusar('não é um número. Use algarismos e ponto decimal, como em 12.50.');
  if (campo.tipo === 'inteiro' && !numero.igualA(numero.arredondar(0))) throw recusar('não é um número inteiro.');
  if (!numero.igualA(numero.arredondar(MAXIMO_DE_CASAS)))
    throw recusar(`tem mais de ${MAXIMO_DE_CASAS} casas decimais.`);
  const limite = (valor: string) => (campo.tipo === 'inteiro' ? valor : Decimal.de(valor).formatar());
  if (campo.minimo && numero.menorQue(campo.minimo)) throw recusar(`é menor que o mínimo, ${limite(campo.minimo)}.`);
  if (campo.maximo && numero.maiorQue(campo.maximo)) throw recusar(`é maior que o máximo, ${limite(campo.maximo)}.`);
  return numero.toString();
}

/**
 * Checks one value and gives the one text in which it is stored (`12.5`, `2026-01-31`, `true`, a CPF with no mask),
 * or `null` when it is empty. Refuses it with the cause and the remedy.
 */
export function lerCampo(campo: Campo, valor: string | null | undefined): string | null {
  const texto = (valor ?? '')
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const recusar = (mensagem: string): never => {
    throw entradaInvalida(campo.nome, mensagem);
  };
  if (!texto) return campo.obrigatorio ? recusar(`O campo "${campo.rotulo}" está vazio. Preencha-o.`) : null;

  switch (campo.tipo) {
    case 'texto': {
      const limite = campo.tamanhoMaximo ?? TAMANHO_MAXIMO;
      return texto.length <= limite ? texto : recusar(`O texto tem ${texto.length} caracteres. Use até ${limite}.`);
    }
    case 'decimal':
    case 'inteiro':
      return lerNumero(campo, texto);
    case 'opcao':
      return campo.opcoes.includes(texto)
        ? texto
        : recusar(`"${texto}" não é uma opção. Use ${campo.opcoes.join(', ')}.`);
    case 'data':
      return lerData(texto) ?? recusar(`"${texto}" não é uma data. Use o formato 2026-12-31.`);
    case 'booleano':
      return texto === 'true' || texto === 'false'
        ? texto
        : recusar(`"${texto}" não serve em "${campo.rotulo}". Use true para sim e false para não.`);
    case 'cpfCnpj':
      return lerCpfCnpj(texto) ?? recusar(`"${texto}" não é um CPF nem um CNPJ válido. Confira os dígitos.`);
    case 'cep':
      return /^\d{2}[. ]?\d{3}[-. ]?\d{3}$/.test(texto)
        ? texto.replace(/\D/g, '')
        : recusar(`"${texto}" não é um CEP. Use oito dígitos, como em 68005-000.`);
  }
}

/** A line of text that must be there. */
export function lerTexto(
  nome: string,
  rotulo: string,
  valor: string | null | undefined,
  tamanhoMaximo?: number,
): string {
  return garantido(lerCampo({ nome, rotulo, tipo: 'texto', obrigatorio: true, tamanhoMaximo }, valor));
}

export function lerTextoOpcional(
  nome: string,
  valor: string | null | undefined,
  tamanhoMaximo?: number,
): string | null {
  return lerCampo({ nome, rotulo: nome, tipo: 'texto', tamanhoMaximo }, valor);
}

/** Text that keeps its line breaks, or `null` when it is empty. */
export function lerParagrafosOpcionais(nome: string, valor: string | null | undefined, maximo = 20_000): string | null {
  const texto = (valor ?? '')
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .trim();
  if (texto.length <= maximo) return texto || null;
  throw entradaInvalida(nome, `O texto tem ${texto.length} caracteres. Use até ${maximo}, ou anexe-o.`);
}

export const lerParagrafos = (
  nome: string,
  rotulo: string,
  valor: string | null | undefined,
  maximo?: number,
): string => lerParagrafosOpcionais(nome, valor, maximo) ?? lerTexto(nome, rotulo, null);

/** The reason that an act which undoes something must give. */
export const lerMotivo = (motivo: string | null | undefined): string => lerTexto('motivo', 'Motivo', motivo, 500);
