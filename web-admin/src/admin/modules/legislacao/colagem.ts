import { lerMes, normalizar } from '../../../../../core/kernel/index.js';
import { numberMask } from '../../../shared/ui/masks.js';
import { MESES } from './meses.js';

export interface Colagem {
  readonly linhas: { chave: string; valor: string }[];
  /** The first line that could not be read, and why. */
  readonly problema?: string;
}

const NUMERO = numberMask({ places: 10, negative: true });

const semAspas = (texto: string) =>
  texto
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .trim();

/** With no tab or semicolon, the number is the last word. */
function colunasDe(linha: string): string[] {
  const colunas = /[\t;]/.test(linha)
    ? linha.split(/[\t;]/)
    : linha.trim().split(/(?<!R\$)\s+(?=(?:R\$\s*)?\S+\s?%?$)(?!%$)/);
  return colunas.map(semAspas).filter(Boolean);
}

/** Two columns, as copied from a spreadsheet or a page: a key and a number. A heading is passed over. */
export function lerColagem(texto: string, lerChave: (texto: string) => string | undefined, oQue: string): Colagem {
  const linhas: Colagem['linhas'] = [];
  const vistas = new Set<string>();
  for (const [posicao, linha] of texto
    .trim()
    .split(/\r\n?|\n/)
    .entries()) {
    const colunas = colunasDe(linha);
    const [primeira = '', segunda = ''] = colunas;
    if (colunas.length === 0 || (posicao === 0 && colunas.length > 1 && !/^\W*(R\$\s*)?\d/.test(colunas.at(-1) ?? '')))
      continue;
    const falha = (causa: string) => ({ linhas, problema: `Linha ${posicao + 1}: ${causa}` });
    if (colunas.length !== 2) return falha(`use duas colunas, ${oQue} e o valor.`);

    const [chave, valor] = [lerChave(primeira), NUMERO.read(segunda.replace('−', '-').replace(/R\$|%|\s/g, ''))];
    if (chave === undefined) return falha(`"${primeira}" não serve como ${oQue}.`);
    if (valor === undefined) return falha(`"${segunda}" não é um número. Escreva como em 1.234,56.`);
    if (vistas.has(normalizar(chave))) return falha(`"${primeira}" já apareceu. Deixe uma só.`);
    vistas.add(normalizar(chave));
    linhas.push({ chave, valor });
  }
  return { linhas };
}

/** `03/2026`, `2026-03`, `mar/26`, `março de 2026`, or a month's first day, as the publishers' files have it. */
export function lerMesColado(texto: string): string | undefined {
  const limpo = normalizar(texto).replace(/^0?1\/(?=\d\d?\/)/, '');
  const [, mes = '', ano = ''] = /^(\d\d?|[a-z]{3,9})\.?(?: de |[ /-])(\d{4}|\d\d)$/.exec(limpo) ?? [];
  if (!mes) return lerMes(limpo);
  const numero = /\d/.test(mes) ? mes : String(MESES.findIndex((nome) => normalizar(nome).startsWith(mes)) + 1);
  const seculo = ano.length === 4 ? '' : ano >= '94' ? '19' : '20';
  return lerMes(`${seculo}${ano}-${numero.padStart(2, '0')}`);
}
