import { buffer } from 'node:stream/consumers';
import { escreverZip, type EntradaDoZip } from '../../formats/zip/index.js';
import { garantido, idsDe, Recusa } from '../../kernel/index.js';
import {
  downloadPath,
  limitRate,
  read,
  sign,
  sql,
  verify,
  type Download,
  type RateLimit,
  type Session,
  type ShowRecords,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { imprimirNotas, notasDoFiltro, type FiltroDeNfses, type Nfse } from '../nfse/index.js';
import { aoAlcance, arquivosXml, nomeDaNota } from './xml.js';

/** The most notes in one ZIP. A PDF is drawn on the spot, by the server. */
export const MAXIMOS = { xml: 10_000, pdf: 500 };
export type Formato = keyof typeof MAXIMOS;

const NOTAS_POR_LEITURA = 50;
const FINALIDADE = 'pacote-de-notas';
const UM_DIA = 86_400;
const POR_LOGIN: RateLimit = { name: 'nfse.pacote', max: 120, minutes: 60 };

interface Pedido {
  readonly formato: Formato;
  readonly filtro: FiltroDeNfses | null | undefined;
}

export const notasDoPacote = (session: Session, filtro: Pedido['filtro']): Sql =>
  sql`nfse t where ${aoAlcance(session)} and ${notasDoFiltro(session, filtro)}`;

/** The signature only vouches for the filter's form. What it reaches is decided for whoever downloads. */
export const caminhoDoPacote = (session: Session, pedido: Pedido): string =>
  downloadPath(session, baixarPacote, sign(session, FINALIDADE, pedido, UM_DIA));

async function arquivosPdf(tx: Tx, notas: readonly Nfse[]) {
  const impressos = await imprimirNotas(tx, notas);
  return notas.map((nota, posicao) => ({
    nome: `${nomeDaNota(nota)}.pdf`,
    conteudo: garantido(impressos[posicao]).pdf,
  }));
}

/** A few notes at a time, and no connection is held while a slow client takes them. */
async function* entradasDe(
  session: Session,
  ids: readonly string[],
  formato: Formato,
  show: ShowRecords,
): AsyncGenerator<EntradaDoZip> {
  for (let inicio = 0; inicio < ids.length; inicio += NOTAS_POR_LEITURA) {
    const { notas, arquivos } = await read(session, async (tx) => {
      const trecho = ids.slice(inicio, inicio + NOTAS_POR_LEITURA);
      const notas = await tx.query<Nfse>(sql`select * from nfse where id = any(${trecho}) order by id`);
      return { notas, arquivos: await (formato === 'xml' ? arquivosXml : arquivosPdf)(tx, notas) };
    });
    await show('Nfse', notas);
    for (const { nome, conteudo } of arquivos) {
      yield { nome, conteudo: conteudo instanceof Uint8Array ? conteudo : await buffer(conteudo) };
      // Lets other requests in between two files.
      await new Promise(setImmediate);
    }
  }
}

export const baixarPacote: Download = {
  tipo: 'nfses',
  async open(session, assinado, show) {
    const pedido = verify(session, FINALIDADE, assinado) as Pedido | undefined;
    if (!pedido) throw new Recusa('NAO_ENCONTRADO', 'Este endereço venceu. Peça o arquivo de novo, na lista de notas.');
    const { formato, filtro } = pedido;
    const origem = notasDoPacote(session, filtro);
    await limitRate(session, POR_LOGIN, session.actor.id ?? undefined);
    const maximo = MAXIMOS[formato];
    const notas = await read(session, (tx) =>
      tx.query<Nfse>(sql`select id from ${origem} order by id limit ${maximo + 1}`),
    );
    if (notas.length > maximo) {
      throw new Recusa('LIMITE_EXCEDIDO', `Um arquivo leva até ${maximo} notas. Escolha um período menor.`);
    }
    return {
      nome: `notas-${filtro?.mes ? `${filtro.mes}-` : ''}${formato}.zip`,
      tipo: 'application/zip',
      content: escreverZip(entradasDe(session, idsDe(notas), formato, show)),
    };
  },
};
