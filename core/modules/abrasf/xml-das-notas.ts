import {
  escreverCancelamento,
  escreverCompNfse,
  escreverNfse,
  type Escrita,
  type NotaAEscrever,
  type Versao,
} from '../../formats/abrasf/index.js';
import { assinarEmParalelo } from '../../formats/xmldsig/index.js';
import { garantido, idsDe, indexar } from '../../kernel/index.js';
import { municipiosDoIbge, obrigacoesDoIss } from '../../legislacao/index.js';
import { insertRows, loadAll, sql, type Act, type Tx } from '../../platform/index.js';
import { certificadoDoMunicipio } from '../certificado/index.js';
import { eventoPorId, foiEmitidaAqui, livrosMudaram, teorDe, type Nfse } from '../nfse/index.js';
import { regrasDe } from '../parametros/index.js';

/** A note's own XML, or that of its cancellation. */
interface XmlAssinado {
  readonly id: string;
  readonly versao: Versao;
  readonly xml: string;
}

/** The versions that acts will answer in, so that each note is signed once. */
const versoes = new WeakMap<Act, Versao>();

/** What each act has stored, which it need not read back for its answer. */
const assinadosNoAto = new WeakMap<Tx, XmlAssinado[]>();

export const guardarNaVersao = (act: Act, versao: Versao): void => void versoes.set(act, versao);

const versaoDoMunicipio = async (tx: Tx): Promise<Versao> => obrigacoesDoIss(await regrasDe(tx), tx.hoje).versaoAbrasf;

function municipioGerador({ tenant }: Tx, nota: Nfse): string {
  const candidatos = foiEmitidaAqui(nota)
    ? []
    : [nota.chaveDeAcesso?.slice(0, 7), teorDe(nota).prestador.endereco?.municipio];
  return candidatos.find((codigo) => codigo && municipiosDoIbge().has(codigo)) ?? tenant.codigoIbge;
}

/** The numbers of the notes that these replaced, and of those that replaced these. */
async function substituicoesDe(tx: Tx, notas: readonly Nfse[]) {
  const ligadas = notas.filter(({ substituiId, cancelamentoId }) => substituiId ?? cancelamentoId);
  const vizinhas =
    ligadas.length === 0
      ? []
      : await tx.query<Nfse>(sql`
    select id, numero, substitui_id from nfse
    where id = any(${ligadas.flatMap(({ substituiId }) => substituiId ?? [])}) or substitui_id = any(${idsDe(ligadas)})`);
  return {
    porId: indexar(vizinhas, ({ id }): string | null => id),
    porSubstituida: indexar(vizinhas, ({ substituiId }) => substituiId),
  };
}

/** Writes these notes' parts. The town signs only what it issued. */
async function escrivaoDe(tx: Tx, notas: readonly Nfse[]) {
  const certificado = await certificadoDoMunicipio(tx);
  const { porId, porSubstituida } = await substituicoesDe(tx, notas);
  const eventoDe = await loadAll(
    tx,
    eventoPorId,
    notas.flatMap(({ cancelamentoId }) => cancelamentoId ?? []),
  );
  const dados = (nota: Nfse): NotaAEscrever => ({
    ...nota,
    teor: teorDe(nota),
    municipio: municipioGerador(tx, nota),
    substitui: porId.get(nota.substituiId)?.numero,
  });
  const escrita = (nota: Nfse, versao: Versao): Escrita => ({
    versao,
    fuso: tx.tenant.fuso,
    assinar: (xml, id) =>
      certificado && foiEmitidaAqui(nota) ? assinarEmParalelo(xml, id, certificado, 'rsa-sha1') : Promise.resolve(xml),
  });
  return {
    assina: certificado !== undefined,
    nfse: (nota: Nfse, versao: Versao) => escreverNfse(dados(nota), escrita(nota, versao)),
    cancelamento(nota: Nfse, versao: Versao) {
      const evento = { ...eventoDe(garantido(nota.cancelamentoId)), substituta: porSubstituida.get(nota.id)?.numero };
      return escreverCancelamento(dados(nota), evento, escrita(nota, versao));
    },
  };
}

/** With no certificate nothing is kept: a note never changes, so it is written when asked for, and signed if by then it can be. */
export const assinarAoEscriturar = livrosMudaram.handler(async (act, mudanca) => {
  const [emitidas, canceladas] = [mudanca.emitidas.filter(foiEmitidaAqui), mudanca.canceladas.filter(foiEmitidaAqui)];
  if (emitidas.length + canceladas.length === 0) return;
  const escrivao = await escrivaoDe(act, [...emitidas, ...canceladas]);
  if (!escrivao.assina) return;
  const versao = versoes.get(act) ?? (await versaoDoMunicipio(act));
  const assinados = await Promise.all([
    ...emitidas.map(async (nota) => ({ id: nota.id, nfseId: nota.id, versao, xml: await escrivao.nfse(nota, versao) })),
    ...canceladas.map(async (nota) => ({
      id: garantido(nota.cancelamentoId),
      nfseId: nota.id,
      versao,
      xml: await escrivao.cancelamento(nota, versao),
    })),
  ]);
  await insertRows(act, 'xml_assinado', assinados);
  assinadosNoAto.set(act, [...(assinadosNoAto.get(act) ?? []), ...assinados]);
});

async function lerAssinados(tx: Tx, ids: readonly string[]): Promise<Map<string, XmlAssinado>> {
  const assinados = indexar(assinadosNoAto.get(tx) ?? [], ({ id }) => id);
  const faltam = ids.filter((id) => !assinados.has(id));
  if (faltam.length === 0) return assinados;
  const lidos = await tx.query<XmlAssinado>(sql`select id, versao, xml from xml_assinado where id = any(${faltam})`);
  return indexar([...assinados.values(), ...lidos], ({ id }) => id);
}

/** What was stored, if it is in the version wanted. */
export async function partesDasNotas(
  tx: Tx,
  notas: readonly Nfse[],
  pedida?: Versao,
): Promise<{ nfse: string; cancelamento?: string }[]> {
  if (notas.length === 0) return [];
  const padrao = pedida ?? (await versaoDoMunicipio(tx));
  const ids = notas.flatMap(({ id, cancelamentoId }) => (cancelamentoId ? [id, cancelamentoId] : id));
  const guardados = await lerAssinados(tx, ids);
  const escrivao = await escrivaoDe(tx, notas);
  return Promise.all(
    notas.map(async (nota) => {
      const versao = pedida ?? guardados.get(nota.id)?.versao ?? padrao;
      const guardado = (id: string) => (guardados.get(id)?.versao === versao ? guardados.get(id)?.xml : undefined);
      return {
        nfse: guardado(nota.id) ?? (await escrivao.nfse(nota, versao)),
        cancelamento: nota.cancelamentoId
          ? (guardado(nota.cancelamentoId) ?? (await escrivao.cancelamento(nota, versao)))
          : undefined,
      };
    }),
  );
}

/** Each note's `CompNfse`, with no XML declaration. By default, in the version in which it was stored, or else the town's. */
export async function xmlDasNotas(tx: Tx, notas: readonly Nfse[], versao?: Versao): Promise<string[]> {
  return (await partesDasNotas(tx, notas, versao)).map(({ nfse, cancelamento }) =>
    escreverCompNfse(nfse, cancelamento),
  );
}

export const xmlDaNota = async (tx: Tx, nota: Nfse, versao?: Versao): Promise<string> =>
  garantido((await xmlDasNotas(tx, [nota], versao))[0]);
