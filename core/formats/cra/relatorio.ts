// What CRA21 says of a file that it was sent, or in place of one that it was asked for.
import type { Elemento } from '../soap/index.js';
import { atributoDe } from './registro.js';
import { filhosChamados, textoDe } from './xml.js';

export interface Mensagem {
  /** Empty for a comarca that went down with the rest of its file. */
  readonly codigo: string;
  readonly texto: string;
}

export interface Relatorio {
  readonly tipo: 'relatorio';
  /** Of the whole file. */
  readonly geral: Mensagem | null;
  readonly comarcas: readonly (Mensagem & { readonly comarca: string })[];
  readonly titulos: readonly (Mensagem & { readonly numero: string; readonly protocolo: string })[];
}

const TAMANHO_MAXIMO = 500;

function mensagemDe(pai: Elemento): Mensagem {
  const codigo = textoDe(pai, 'codigo').slice(0, 10);
  const texto = filhosChamados(pai, 'ocorrencia').map((ocorrencia) => ocorrencia.texto.trim());
  return { codigo: codigo && codigo.padStart(4, '0'), texto: texto.join(' ').slice(0, TAMANHO_MAXIMO) };
}

export function relatorioDoXml(raiz: Elemento): Relatorio {
  const geral = mensagemDe(raiz);
  return {
    tipo: 'relatorio',
    geral: geral.codigo ? geral : null,
    comarcas: filhosChamados(raiz, 'comarca').map((uma) => ({
      comarca: atributoDe(uma, 'codmun'),
      ...mensagemDe(uma),
    })),
    titulos: filhosChamados(raiz, 'titulo').map((titulo) => ({
      numero: textoDe(titulo, 'numero_titulo'),
      protocolo: textoDe(titulo, 'numero_protocolo'),
      ...mensagemDe(titulo),
    })),
  };
}

export const descreverMensagem = ({ codigo, texto }: Mensagem): string =>
  codigo ? `${texto} (código ${codigo})`.trim() : texto || 'O arquivo foi recusado por um erro em outra comarca.';
