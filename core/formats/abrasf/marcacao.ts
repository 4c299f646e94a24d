import { escreverDinheiro, type Centavos } from '../../kernel/index.js';
import { escapar } from '../soap/index.js';
import type { IdentificacaoDoRps } from './mensagens.js';
import { NAMESPACE_DOS_DADOS, TIPOS_DE_RPS } from './padrao.js';

// Markup with no space between elements, which is what gets signed. Only `campo` takes text.

type Parte = string | false | null | undefined;

/** XML counts characters, not UTF-16 units. */
export const cortar = (texto: string, limite: number): string =>
  texto.length > limite ? Array.from(texto).slice(0, limite).join('') : texto;

/** Nothing, if it has no value. */
export function campo(nome: string, valor: string | number | bigint | null | undefined, limite = Infinity): string {
  const texto = cortar(String(valor ?? '').trim(), limite);
  return texto && `<${nome}>${escapar(texto)}</${nome}>`;
}

/** Nothing, if it has no content. `abertura` is the name, and any attributes. */
export function grupo(abertura: string, ...partes: readonly Parte[]): string {
  const conteudo = partes.filter(Boolean).join('');
  return conteudo && `<${abertura}>${conteudo}</${abertura.replace(/ .*/, '')}>`;
}

/** A group that can stand alone. A signature covers the namespaces in scope, so this is the only one ever declared. */
export const raiz = (abertura: string, ...partes: readonly Parte[]): string =>
  grupo(`${abertura} xmlns="${NAMESPACE_DOS_DADOS}"`, ...partes);

export const dinheiro = (nome: string, valor: Centavos): string =>
  campo(nome, escreverDinheiro(valor > 0n ? valor : 0n));

export const dinheiroSeHouver = (nome: string, valor: Centavos | null | undefined): string =>
  valor ? dinheiro(nome, valor) : '';

const relogios = new Map<string, Intl.DateTimeFormat>();

/** On the town's clocks and with no zone, as the manual has it. */
export function instante(nome: string, valor: Date, timeZone: string): string {
  let relogio = relogios.get(timeZone);
  if (!relogio)
    relogios.set(
      timeZone,
      (relogio = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' })),
    );
  return campo(nome, relogio.format(valor).replace(' ', 'T'));
}

export const identificacaoDoRps = ({ numero, serie, tipo }: IdentificacaoDoRps): string =>
  grupo('IdentificacaoRps', campo('Numero', numero), campo('Serie', serie, 5), campo('Tipo', TIPOS_DE_RPS[tipo]));
