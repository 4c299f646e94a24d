import { formatarReais, Recusa, somar, type Centavos, type Data } from '../../kernel/index.js';
import { lerLinhas, linhaCortada, recusarLinha } from '../largura-fixa/index.js';
import type { Elemento } from '../soap/index.js';
import {
  CODIGO_LONGO,
  DETALHE,
  HEADER,
  TRAILER,
  TRANSACOES,
  type Detalhe,
  type Header,
  type TipoDeMovimento,
  type Trailer,
} from './layout.js';
import { atributoDe, LARGURA, recusarElemento } from './registro.js';

export interface Comarca {
  /** The IBGE's. */
  readonly codigo: string;
  readonly apresentante: string;
  readonly nomeDoApresentante: string;
  readonly data: Data;
  readonly sequencial: number;
  readonly detalhes: readonly Detalhe[];
  /** As its trailer states it. */
  readonly total: Centavos;
  /** Counts and totals that do not add up. Those of the CRA's own examples do not, so this is no refusal. */
  readonly divergencias: readonly string[];
}

export interface Movimento {
  readonly tipo: TipoDeMovimento;
  readonly comarcas: readonly Comarca[];
}

type Lido = { readonly recusar: (causa: string) => Recusa } & (
  { readonly header: Header } | { readonly detalhe: Detalhe } | { readonly trailer: Trailer }
);

const TIPOS = Object.keys(TRANSACOES) as TipoDeMovimento[];

function divergenciasDe(header: Header, detalhes: readonly Detalhe[], { total }: Trailer): string[] {
  const soma = somar(detalhes, ({ saldo }) => saldo);
  const causas = [
    header.detalhes !== detalhes.length && `o header declara ${header.detalhes} registro(s), e há ${detalhes.length}`,
    total !== soma && `o trailer declara ${formatarReais(total)}, e os saldos somam ${formatarReais(soma)}`,
  ];
  return causas.flatMap((causa) => (causa ? `Comarca ${header.comarca}: ${causa}.` : []));
}

function comarcaDe(header: Header & { data: Data }, detalhes: Detalhe[], trailer: Trailer): Comarca {
  const { comarca: codigo, codigoLongo, nomeDoApresentante, data, sequencial } = header;
  const apresentante = (header.apresentante === CODIGO_LONGO && codigoLongo) || header.apresentante;
  const divergencias = divergenciasDe(header, detalhes, trailer);
  return { codigo, apresentante, nomeDoApresentante, data, sequencial, detalhes, total: trailer.total, divergencias };
}

/** Each comarca is a header, its details and a trailer. */
function montar(registros: readonly Lido[], esperado?: TipoDeMovimento): Movimento {
  const comarcas: Comarca[] = [];
  let tipo = esperado;
  let aberta: { header: Header & { data: Data }; detalhes: Detalhe[] } | undefined;
  for (const lido of registros) {
    if ('header' in lido) {
      const { data, transacao } = lido.header;
      const seu = TIPOS.find((um) => TRANSACOES[um].transacao === transacao);
      if (aberta) throw lido.recusar('começa outra comarca, e a anterior não tem trailer.');
      if (!seu) throw lido.recusar(`o tipo de transação é "${transacao}", e não TPR, CRT ou RTP.`);
      if (seu !== (tipo ??= seu)) throw lido.recusar('o arquivo mistura remessa, confirmação ou retorno. Separe-os.');
      if (!data) throw lido.recusar('o header não tem a data do movimento.');
      aberta = { header: { ...lido.header, data }, detalhes: [] };
    } else if (!aberta) {
      throw lido.recusar('falta o header da comarca antes deste registro.');
    } else if ('detalhe' in lido) {
      aberta.detalhes.push(lido.detalhe);
    } else {
      comarcas.push(comarcaDe(aberta.header, aberta.detalhes, lido.trailer));
      aberta = undefined;
    }
  }
  const ultimo = registros.at(-1);
  if (aberta && ultimo)
    throw ultimo.recusar('o arquivo acaba sem o trailer, e deve ter sido cortado. Baixe-o de novo.');
  if (!tipo) throw new Recusa('ARQUIVO_INVALIDO', 'O arquivo está vazio.');
  return { tipo, comarcas };
}

export function movimentoDoTexto(bytes: Buffer): Movimento {
  const registros = lerLinhas(bytes, LARGURA).map((linha): Lido => {
    const recusar = (causa: string) => recusarLinha(linha, causa);
    const tipo = linha.texto.charAt(0);
    if (!'019'.includes(tipo)) throw recusar(`o tipo de registro é "${tipo}", e não 0, 1 ou 9.`);
    // Every record ends in its number, so a shorter one has lost something, and its amounts may have moved.
    if (Buffer.byteLength(linha.texto.trimEnd()) < LARGURA) throw linhaCortada(linha, LARGURA);
    if (tipo === '0') return { recusar, header: HEADER.deTexto(linha) };
    return tipo === '1' ? { recusar, detalhe: DETALHE.deTexto(linha) } : { recusar, trailer: TRAILER.deTexto(linha) };
  });
  return montar(registros);
}

/** Some files have no `comarca`, and their records come straight under the root. */
function registrosEm(pai: Elemento): Lido[] {
  return pai.filhos.flatMap((filho): Lido | Lido[] => {
    const recusar = (causa: string) => recusarElemento(filho, causa);
    switch (filho.nome.toLowerCase()) {
      case HEADER.tag: {
        const header = HEADER.deXml(filho);
        return { recusar, header: { ...header, comarca: header.comarca || atributoDe(pai, 'codmun') } };
      }
      case DETALHE.tag:
        return { recusar, detalhe: DETALHE.deXml(filho) };
      case TRAILER.tag:
        return { recusar, trailer: TRAILER.deXml(filho) };
      default:
        return registrosEm(filho);
    }
  });
}

export const movimentoDoXml = (raiz: Elemento, tipo: TipoDeMovimento): Movimento => montar(registrosEm(raiz), tipo);
