import { entradaInvalida, lerCampo, lerCpfCnpj, Recusa, semMascara, type Campo } from '../../kernel/index.js';
import type { CampoDaPlanilha } from './campo-da-planilha.js';
import { chaveDoValor, citar, INTEIRO_COM_ZEROS, lerDataEHora } from './celula.js';
import {
  dependeDaMarca,
  escreverSemDuvida,
  lerComMarca,
  lerSemMarca,
  NOTACAO_CIENTIFICA,
  type MarcaDecimal,
} from './numeros.js';

const ERRO_DE_FORMULA = /^#(?:[\p{L}_/]+0?[!?]|N\/[AD]|#{2,})$/u;

const BOOLEANOS = new Map([
  ...['sim', 's', 'verdadeiro', 'v', 'true', '1'].map((grafia) => [grafia, 'true'] as const),
  ...['nao', 'n', 'falso', 'f', 'false', '0'].map((grafia) => [grafia, 'false'] as const),
]);

/** Fewer digits than these are more likely a code or a slip than a document that lost its zeros. */
const MENOR_DOCUMENTO = 7;

type Recusar = (causa: string) => never;

function causaDaDuvida(texto: string): string {
  const leituras = [lerComMarca(texto, ','), lerComMarca(texto, '.')].filter((leitura) => leitura !== undefined);
  const grafias = leituras.map((leitura) => escreverSemDuvida(leitura, ',')).join(' ou ');
  const sinal = texto.includes('.') ? 'o ponto' : 'a vírgula';
  return `é ambíguo: ${sinal} pode separar milhares ou decimais. Escreva ${grafias}, ou informe a marca decimal no mapa.`;
}

function numeroCanonico(campo: Campo, texto: string, marca: MarcaDecimal | undefined, recusar: Recusar): string {
  const numero = marca ? lerComMarca(texto, marca) : lerSemMarca(texto);
  if (numero !== undefined) return numero;
  if (!marca && dependeDaMarca(texto)) return recusar(causaDaDuvida(texto));
  const comOutraMarca = lerSemMarca(texto);
  if (marca && comOutraMarca)
    return recusar(`não usa a marca decimal que o mapa informa. Use ${escreverSemDuvida(comOutraMarca, marca)}.`);
  if (campo.tipo === 'inteiro') return recusar('não é um número inteiro. Use só algarismos.');
  return recusar(`não é um número. Use algarismos, como em 12${marca ?? ','}50.`);
}

/** A spreadsheet drops leading zeros. The check digits tell whether putting them back gives the document. */
function documentoCompleto(texto: string): string {
  const digitos = semMascara(texto);
  if (!/^\d+$/.test(digitos) || digitos.length < MENOR_DOCUMENTO) return texto;
  // One mistyped CPF in a hundred would pass as a CNPJ, so one so short must also look like a head office's.
  const podeSerCnpj = digitos.length > 11 || /0001\d\d$/.test(digitos);
  const cpf = lerCpfCnpj(digitos.padStart(11, '0'));
  return cpf ?? (podeSerCnpj ? lerCpfCnpj(digitos.padStart(14, '0')) : undefined) ?? texto;
}

export function acharOpcao(
  { opcoes, nomeDaOpcao }: CampoDaPlanilha & { tipo: 'opcao' },
  texto: string,
): string | undefined {
  if (opcoes.includes(texto)) return texto;
  const chave = chaveDoValor(texto);
  return opcoes.find((opcao) => [opcao, nomeDaOpcao?.(opcao) ?? opcao].some((nome) => chaveDoValor(nome) === chave));
}

/** Turns a person's spelling into the one that the kernel reads. */
function grafiaCanonica(
  campo: CampoDaPlanilha,
  texto: string,
  marca: MarcaDecimal | undefined,
  recusar: Recusar,
): string {
  if (ERRO_DE_FORMULA.test(texto)) return recusar('é um erro da planilha. Escreva o valor na célula.');
  if (NOTACAO_CIENTIFICA.test(texto))
    return recusar('está em notação científica e pode ter perdido algarismos. Formate a coluna como texto e redigite.');
  switch (campo.tipo) {
    case 'texto':
      return texto;
    case 'decimal':
    case 'inteiro':
      return numeroCanonico(campo, texto, marca, recusar);
    case 'opcao':
      return acharOpcao(campo, texto) ?? texto;
    case 'data':
      return lerDataEHora(texto)?.data ?? recusar('não é uma data. Use dia, mês e ano, como em 31/12/2026.');
    case 'booleano':
      return BOOLEANOS.get(chaveDoValor(texto)) ?? recusar('não é sim nem não. Use sim ou não.');
    case 'cpfCnpj':
      return documentoCompleto(texto.replace(INTEIRO_COM_ZEROS, '$1'));
    case 'cep':
      return texto.replace(INTEIRO_COM_ZEROS, '$1').replace(/^[1-9]\d{3}-?\d{3}$/, '0$&');
  }
}

/** The canonical value of one clean cell. It depends on no other cell, so a row reads the same in any file. */
export function lerCelula(campo: CampoDaPlanilha, texto: string, marca?: MarcaDecimal): string | null {
  const recusar = (causa: string): never => {
    throw entradaInvalida(campo.nome, `${citar(texto)} ${causa}`);
  };
  const canonico = !texto || campo.comoVazio?.test(texto) ? '' : grafiaCanonica(campo, texto, marca, recusar);
  if (!canonico && campo.seVazio) throw entradaInvalida(campo.nome, campo.seVazio);
  try {
    return lerCampo(campo, canonico);
  } catch (erro) {
    // The user must find the value in the sheet, so it is quoted as it was written.
    const citacao = `"${canonico.normalize()}" `;
    if (!(erro instanceof Recusa && erro.message.startsWith(citacao))) throw erro;
    const causa = erro.message.slice(citacao.length);
    return recusar(causa.includes('. ') ? causa : `${causa} Corrija o valor.`);
  }
}
