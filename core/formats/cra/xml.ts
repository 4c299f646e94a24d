import { Recusa, tentar } from '../../kernel/index.js';
import { lerXml, type Elemento } from '../soap/index.js';

export function raizDe(bytes: Buffer): Elemento {
  const raiz = tentar(() => lerXml(bytes));
  if (raiz instanceof Recusa) throw new Recusa('ARQUIVO_INVALIDO', raiz.message);
  return raiz;
}

export const filhosChamados = ({ filhos }: Elemento, nome: string): Elemento[] =>
  filhos.filter((filho) => filho.nome.toLowerCase() === nome);

export const textoDe = (pai: Elemento, nome: string): string => filhosChamados(pai, nome)[0]?.texto.trim() ?? '';
