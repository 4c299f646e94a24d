import { escreverDinheiro, type Centavos } from '../../kernel/index.js';
import { elemento, Xml } from '../soap/index.js';

export const NAMESPACE = 'http://www.sped.fazenda.gov.br/nfse';
export const VERSAO = '1.01';
export const APLICATIVO = 'Erario';

/** What goes in a text that the layout demands and the note does not have. */
export const NAO_INFORMADO = 'NAO INFORMADO';

export type Ambiente = 'producao' | 'homologacao';

/** What every document says of where it is written. */
export interface Remetente {
  readonly ambiente: Ambiente;
  readonly municipio: string;
  readonly fuso: string;
}

export const tipoDeAmbiente = ({ ambiente }: Remetente): string => (ambiente === 'producao' ? '1' : '2');

/** Elements in order. One with no value is left out, as is a group with nothing in it; those named `@…` are attributes. */
export interface Campos {
  readonly [nome: string]: string | Centavos | Campos | false | null | undefined;
}

function marcar(nome: string, valor: Campos[string]): string {
  if (typeof valor === 'bigint') return marcar(nome, escreverDinheiro(valor));
  if (!valor) return '';
  if (typeof valor === 'string') return elemento(nome, {}, valor).linhas.join('');
  const campos = Object.entries(valor);
  const filhos = campos.map(([filho, dele]) => (filho.startsWith('@') ? '' : marcar(filho, dele))).join('');
  const atributos = campos.flatMap(([chave, dele]) =>
    chave.startsWith('@') && typeof dele === 'string' ? [[chave.slice(1), dele] as const] : [],
  );
  const { linhas } = elemento(nome, Object.fromEntries(atributos), [new Xml([filhos])]);
  return filhos && linhas.map((linha) => linha.trimStart()).join('');
}

/** With no prefix and no space between elements, as the repository asks. */
export const escreverDocumento = (raiz: string, campos: Campos): string =>
  `<?xml version="1.0" encoding="UTF-8"?>${marcar(raiz, { '@xmlns': NAMESPACE, '@versao': VERSAO, ...campos })}`;

const PARECIDOS: Partial<Record<string, string>> = { '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '—': '-' };

/** Most of the layout's texts are one line of Latin-1. Another character becomes its nearest, or a question mark. */
export function emLatim1(texto: string | null | undefined, limite: number): string | undefined {
  const convertido = (texto ?? '')
    .replace(/\s+/g, ' ')
    .replace(/[^ -~¡-ÿ]/gu, (sinal) => PARECIDOS[sinal] ?? (sinal.normalize('NFKD').replace(/[^ -~]/g, '') || '?'));
  return convertido.trim().slice(0, limite).trim() || undefined;
}

const relogios = new Map<string, Intl.DateTimeFormat>();

/** As `2026-01-15T14:30:00-03:00`. */
export function escreverInstante(instante: Date, fuso: string): string {
  let relogio = relogios.get(fuso);
  if (!relogio)
    relogios.set(fuso, (relogio = new Intl.DateTimeFormat('en', { timeZone: fuso, timeZoneName: 'longOffset' })));
  const horas = /GMT([+-]\d\d)/.exec(relogio.format(instante))?.[1] ?? '+00';
  return `${new Date(instante.getTime() + Number(horas) * 3_600_000).toISOString().slice(0, 19)}${horas}:00`;
}
