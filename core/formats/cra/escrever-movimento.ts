import { somar, type Data } from '../../kernel/index.js';
import { elemento, escreverXml, type Xml } from '../soap/index.js';
import {
  CODIGO_LONGO,
  DETALHE,
  ehTitulo,
  HEADER,
  TRAILER,
  TRANSACOES,
  type Detalhe,
  type TipoDeMovimento,
} from './layout.js';

export type Grafia = 'texto' | 'xml';

export interface ComarcaAEscrever {
  /** The IBGE's. */
  readonly codigo: string;
  readonly sequencial: number;
  readonly detalhes: readonly Partial<Detalhe>[];
}

export interface MovimentoAEscrever {
  readonly tipo: TipoDeMovimento;
  readonly nome: string;
  readonly data: Data;
  readonly apresentante: { readonly codigo: string; readonly nome: string };
  readonly comarcas: readonly ComarcaAEscrever[];
}

export const emXmlDaCra = (raiz: Xml): Buffer => Buffer.from(escreverXml(raiz, 'ISO-8859-1'), 'latin1');

/** Each comarca numbers its own records from 1. */
function registrosDe(movimento: MovimentoAEscrever, { codigo, sequencial, detalhes }: ComarcaAEscrever) {
  const { tipo, data } = movimento;
  const longo = movimento.apresentante.codigo.length > 3;
  const apresentante = longo ? CODIGO_LONGO : movimento.apresentante.codigo;
  const comum = { apresentante, nomeDoApresentante: movimento.apresentante.nome, data };
  const titulos = tipo === 'retorno' ? 0 : detalhes.filter(ehTitulo).length;
  return {
    header: {
      ...{ registro: '0', ...comum, ...TRANSACOES[tipo], sequencial, versao: '043', comarca: codigo, linha: 1 },
      ...{ detalhes: detalhes.length, titulos, originais: titulos },
      codigoLongo: longo ? movimento.apresentante.codigo : '',
    },
    detalhes: detalhes.map((detalhe, indice) => ({ ...detalhe, registro: '1', apresentante, linha: indice + 2 })),
    trailer: {
      ...{ registro: '9', ...comum, linha: detalhes.length + 2 },
      quantidade: detalhes.length + 2 * titulos,
      total: somar(detalhes, ({ saldo = 0n }) => saldo),
    },
  };
}

/** A remessa, or the notaries' answer to one. It works out every count and total. */
export function escreverMovimento(movimento: MovimentoAEscrever, grafia: Grafia): Buffer {
  const comarcas = movimento.comarcas.map((comarca) => registrosDe(movimento, comarca));
  if (grafia === 'texto') {
    const linhas = comarcas.flatMap(({ header, detalhes, trailer }) => [
      HEADER.emTexto(header),
      ...detalhes.map((detalhe) => DETALHE.emTexto(detalhe)),
      TRAILER.emTexto(trailer),
    ]);
    return Buffer.from(linhas.map((linha) => `${linha}\r\n`).join(''), 'latin1');
  }
  const elementos = comarcas.map(({ header, detalhes, trailer }) =>
    elemento('comarca', { CodMun: header.comarca }, [
      HEADER.emXml(header),
      ...detalhes.map((detalhe) => DETALHE.emXml(detalhe)),
      TRAILER.emXml(trailer),
    ]),
  );
  return emXmlDaCra(elemento(movimento.tipo, {}, [elemento('nome_arquivo', {}, movimento.nome), ...elementos]));
}
