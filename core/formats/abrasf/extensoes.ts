import type { XmlElement } from 'libxml2-wasm';
import type { DpsInformada } from '../../legislacao/index.js';
import { filhosDe } from '../xml/index.js';
import { textoOriginal } from './documento.js';

// ABRASF has no fields for the tax reform, so each vendor added its own. These are the names seen in their samples.

const folhasDe = (elemento: XmlElement): XmlElement[] => {
  const filhos = filhosDe(elemento);
  return filhos.length > 0 ? filhos.flatMap(folhasDe) : [elemento];
};

/** Keeps the elements that the standard lacks, and reads those that it recognises. Nothing in them refuses a note. */
export function lerExtensoes(elementos: readonly XmlElement[]): Pick<DpsInformada, 'extensoes' | 'ibsCbs' | 'nbs'> {
  if (elementos.length === 0) return {};
  const folhas = new Map(elementos.flatMap(folhasDe).map(({ name, content }) => [name, content.trim()]));
  const achar = (forma: RegExp, ...nomes: string[]) =>
    nomes.map((nome) => folhas.get(nome) ?? '').find((texto) => forma.test(texto));

  const cst = achar(/^\d{3}$/, 'CST', 'SituacaoTributaria');
  const classificacao = achar(/^\d{6}$/, 'cClassTrib', 'ClassificacaoTributaria');
  const operacao = achar(/^\d{6}$/, 'cIndOp', 'Operacao');
  const final = achar(/^[01]$/, 'indFinal', 'OperacaoUsoConsumoPessoal');
  return {
    extensoes: elementos.map(textoOriginal).join(''),
    nbs: achar(/^\d{9}$/, 'cNBS'),
    ibsCbs:
      cst && classificacao && operacao
        ? { cst, classificacao, operacao, consumidorFinal: final ? final === '1' : null }
        : undefined,
  };
}
