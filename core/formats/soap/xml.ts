import { SaxesParser } from 'saxes';
import { Recusa } from '../../kernel/index.js';
import { decodificar } from '../codificacao/index.js';

const PROFUNDIDADE_MAXIMA = 64;

export interface Elemento {
  /** With no prefix. */
  readonly nome: string;
  readonly namespace: string;
  /** Its `Id` attribute. */
  readonly id?: string;
  readonly atributos: Readonly<Record<string, { readonly value: string }>>;
  /** Where its opening tag ends. */
  readonly linha: number;
  readonly filhos: Elemento[];
  /** Its own text and CDATA sections, joined. */
  texto: string;
}

const recusar = (causa: string) => new Recusa('ENTRADA_INVALIDA', causa);

/** The bytes tell the encoding, since clients often declare one and send another. No DTD is read, and so no entity. */
export function lerXml(bytes: Buffer): Elemento {
  const documento: Elemento = { nome: '', namespace: '', atributos: {}, linha: 1, filhos: [], texto: '' };
  const abertos = [documento];
  const atual = () => abertos.at(-1) ?? documento;
  const acrescentar = (texto: string) => void (atual().texto += texto);

  const leitor = new SaxesParser({ xmlns: true });
  leitor.on('error', ({ message }) => {
    throw recusar(
      `O XML está malformado na linha ${leitor.line}, coluna ${leitor.column}: ${message.replace(/^[\d:]+ /, '')}`,
    );
  });
  leitor.on('doctype', () => {
    throw recusar('O XML não pode ter DOCTYPE. Retire-o.');
  });
  leitor.on('opentag', ({ local: nome, uri: namespace, attributes: atributos }) => {
    if (abertos.length > PROFUNDIDADE_MAXIMA)
      throw recusar(`O XML tem mais de ${PROFUNDIDADE_MAXIMA} níveis de elementos.`);
    const novo: Elemento = {
      nome,
      namespace,
      id: atributos.Id?.value,
      atributos,
      linha: leitor.line,
      filhos: [],
      texto: '',
    };
    atual().filhos.push(novo);
    abertos.push(novo);
  });
  leitor.on('closetag', () => void abertos.pop());
  leitor.on('text', acrescentar);
  leitor.on('cdata', acrescentar);
  leitor.write(decodificar(bytes).trimStart()).close();
  return documento.filhos[0] ?? documento;
}

/** Markup that is ready. Any plain string is text, and is escaped. */
export class Xml {
  constructor(readonly linhas: readonly string[]) {}
}

const FORA_DO_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTIDADES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapar = (texto: string): string =>
  texto.replace(FORA_DO_XML, '\ufffd').replace(/[&<>"\r]/g, (sinal) => ENTIDADES[sinal] ?? '&#13;');

export function elemento(
  nome: string,
  atributos: Readonly<Record<string, string>> = {},
  conteudo: string | readonly Xml[] = [],
): Xml {
  const abertura =
    nome +
    Object.entries(atributos)
      .map(([chave, valor]) => ` ${chave}="${escapar(valor)}"`)
      .join('');
  if (conteudo.length === 0) return new Xml([`<${abertura}/>`]);
  if (typeof conteudo === 'string') return new Xml([`<${abertura}>${escapar(conteudo)}</${nome}>`]);
  return new Xml([
    `<${abertura}>`,
    ...conteudo.flatMap(({ linhas }) => linhas.map((linha) => `  ${linha}`)),
    `</${nome}>`,
  ]);
}

export const escreverXml = ({ linhas }: Xml, codificacao = 'UTF-8'): string =>
  `<?xml version="1.0" encoding="${codificacao}"?>\n${linhas.join('\n')}\n`;
