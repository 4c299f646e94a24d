import type { Elemento } from '../../../formats/soap/index.js';
import {
  entradaInvalida,
  lerCpfCnpj,
  lerData,
  lerDinheiro,
  lerMes,
  semAcentos,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import { lerCodigoDoOrgao } from '../salvar-orgao.js';

const MAXIMO_DA_LISTA = { itens: 1000, caracteres: 8000 };

/** The manual spells its own names in several ways: `Renavam`, `cpfCpnjIE`, `NãoPagos`. */
export const semVariacoes = (nome: string): string => semAcentos(nome).toLowerCase().replace('cpnj', 'cnpj');

/** Thrown by a parameter's reader, with what is wrong. */
class Invalido extends Error {}

function exigir<Valor>(valor: Valor | undefined | false, causa: string): Valor {
  if (valor === undefined || valor === false) throw new Invalido(causa);
  return valor;
}

const naForma = (forma: RegExp, causa: string) => (texto: string) => exigir(forma.test(texto) && texto, causa);
const inteiro = naForma(/^\d{1,20}$/, 'deve ser um número inteiro, de até 20 dígitos');

function pagador(texto: string): string {
  exigir(
    /^(\d{1,14}|[0-9A-Z]{12}\d\d)$/i.test(texto),
    'envie apenas números, até 14, sem máscara (só um CNPJ pode ter letras)',
  );
  exigir(
    texto.length === 11 || texto.length === 14,
    'nenhum contribuinte encontrado com essa Inscrição Estadual, que o município não cadastra. Envie o CPF, com 11 dígitos, ou o CNPJ, com 14',
  );
  return exigir(lerCpfCnpj(texto), `${texto} não é um CPF ou CNPJ válido`);
}

/** A dot only groups thousands: `1500.25` is refused, never read as 150.025. */
function dinheiro(texto: string): Centavos {
  const certo = /^(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d\d?)?$/.test(texto);
  const valor = exigir(certo && lerDinheiro(texto.replaceAll('.', '').replace(',', '.')), 'escreva-o como 1.500,25');
  return exigir(valor > 0n && valor <= 99_999_999_999n && valor, 'deve ser de 0,01 a 999.999.999,99');
}

function data(texto: string): Data {
  const certa = /^\d\d\/\d\d\/\d{4}$/.test(texto);
  return exigir(
    certa && lerData(texto.split('/').reverse().join('-')),
    'deve ser um dia que exista, no padrão dd/mm/aaaa',
  );
}

const periodo = (texto: string) =>
  exigir(
    /^\d{4}\/?\d\d$/.test(texto) && lerMes(`${texto.slice(0, 4)}-${texto.slice(-2)}`),
    'deve estar no padrão aaaamm ou aaaa/mm',
  );

/** `[1, 2, 3]`, with or without the brackets. The manual's own example has an empty item. */
function lista(texto: string): string[] {
  const numeros = texto
    .replace(/^\[(.*)]$/s, '$1')
    .split(',')
    .flatMap((item) => item.trim() || []);
  const { itens, caracteres } = MAXIMO_DA_LISTA;
  exigir(
    numeros.length <= itens && texto.length <= caracteres,
    `envie até ${itens} números, em até ${caracteres} caracteres`,
  );
  exigir(
    numeros.length > 0 && numeros.every((numero) => /^\d{1,20}$/.test(numero)),
    'deve ser uma lista de números inteiros, como [1, 2, 3]',
  );
  return numeros;
}

const PARAMETROS = {
  codigoOrgao: [
    'código do órgão',
    (texto) => exigir(lerCodigoDoOrgao(texto), 'deve ser um número inteiro, de até 3 dígitos'),
  ],
  tokenAcesso: ['token de acesso', (texto) => texto],
  cpfCnpjIE: ['CPF/CNPJ/IE', pagador],
  numeroDocumento: ['número do documento', inteiro],
  numerosDocumentos: ['números dos documentos', lista],
  numeroControle: ['número de controle', inteiro],
  valorTotal: ['valor total', dinheiro],
  dataVencimento: ['data de vencimento', data],
  dataInicial: ['data inicial', data],
  dataFinal: ['data final', data],
  periodoReferencia: ['período de referência', periodo],
  codigoReceita: ['código da receita', naForma(/^\d{6}$/, 'deve ser um número inteiro de seis dígitos')],
  renavam: [
    'renavam',
    (texto) => naForma(/^\d{8,11}$/, 'deve ser um número inteiro de 8 a 11 dígitos')(texto).padStart(11, '0'),
  ],
  numeroCota: [
    'número da cota',
    (texto) => Number(naForma(/^\d{1,3}$/, 'deve ser um número inteiro de 1 a 3 dígitos')(texto)),
  ],
} as const satisfies Record<string, readonly [rotulo: string, ler: (texto: string) => unknown]>;

export type Parametro = keyof typeof PARAMETROS;
export type Lidos<Nome extends Parametro> = { [Um in Nome]: ReturnType<(typeof PARAMETROS)[Um][1]> };

export const textosDe = ({ filhos }: Elemento, nome: Parametro): string[] =>
  filhos.filter((filho) => semVariacoes(filho.nome) === semVariacoes(nome)).flatMap(({ texto }) => texto.trim() || []);

function lerParametro(pedido: Elemento, nome: Parametro): unknown {
  const [rotulo, ler] = PARAMETROS[nome];
  const textos = textosDe(pedido, nome);
  if (!textos[0]) throw entradaInvalida(nome, `O campo ${rotulo} deve ser preenchido (${nome}).`);
  try {
    // A client that declares the list as an array repeats its element.
    if (nome === 'numerosDocumentos') return ler(textos.join(','));
    return ler(exigir(new Set(textos).size === 1 && textos[0], 'veio mais de uma vez, com valores diferentes'));
  } catch (erro) {
    if (erro instanceof Invalido)
      throw entradaInvalida(nome, `O campo ${rotulo} está inválido: ${erro.message} (${nome}).`);
    throw erro;
  }
}

/** All are required, and the first that is wrong is the one reported. Their order and namespace do not matter. */
export function lerParametros<Nome extends Parametro>(pedido: Elemento, nomes: readonly Nome[]): Lidos<Nome> {
  return Object.fromEntries(nomes.map((nome) => [nome, lerParametro(pedido, nome)])) as Lidos<Nome>;
}
