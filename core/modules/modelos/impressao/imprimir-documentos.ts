import { readFile, rm } from 'node:fs/promises';
import { distintos, encontrado, garantido, indexar, normalizar } from '../../../kernel/index.js';
import {
  commonName,
  continueAct,
  drawDocument,
  insertRows,
  pathOfFile,
  PDF,
  read,
  registerFile,
  rowBy,
  sql,
  storeBytes,
  takeTurn,
  type Arquivo,
  type DocumentKind,
  type Session,
  type Tx,
} from '../../../platform/index.js';
import { certificadoDoMunicipio } from '../../certificado/index.js';
import { dadosComuns } from '../campos.js';
import { documentoPorId, type Anexo, type Documento } from '../documento.js';
import { preencher } from '../linguagem/liquid.js';
import { matrizPorId } from '../matriz.js';
import { ALTERAR_MODELOS } from '../modelo.js';
import { tipoDe } from '../tipo-de-documento.js';
import { quemAssina } from './assinar.js';
import { desenhar } from './desenhar.js';
import type { Papel } from './folhas.js';

export const impressaoPorDocumento = rowBy<{ assinadoPor: string | null }>('impressao_de_documento', 'documentoId');

async function arquivosDe(tx: Tx, ids: readonly string[]): Promise<Map<string | null, Arquivo>> {
  const arquivos = await tx.query<Arquivo>(sql`
    select * from arquivo where id = any(array(select arquivo_id from impressao_de_documento where documento_id = any(${ids})))`);
  return indexar(arquivos, ({ assuntoId }) => assuntoId);
}

const documentoDe = async (tx: Tx, id: string) => encontrado((await documentoPorId(tx, [id]))[0], 'o documento', 'id');

/** All but the signature is as it was on the day of issue. */
async function papelDe(tx: Tx, documento: Documento): Promise<Papel> {
  const { titulo, codigo, exemplo, emitidoEm, dados, matrizId, atoId } = documento;
  const { corpo, timbre, assinatura } = garantido((await matrizPorId(tx, [matrizId]))[0]);
  const { autor } = await tx.one<{ autor: string }>(sql`select autor from ato where id = ${atoId}`);
  const certificado = quemAssina(tx, await certificadoDoMunicipio(tx), assinatura, titulo);
  const conteudo = preencher(corpo, { ...dadosComuns({ timbre, emitidoEm, emitidoPor: autor }), ...dados });
  return { timbre, titulo, codigo, exemplo, conteudo, certificado };
}

async function pdfDoAnexo(session: Session, { tipo, id }: Anexo): Promise<Buffer | string> {
  if (tipo !== pdfDoDocumento.tipo) return drawDocument(session, tipo, id);
  const [arquivo] = await pdfsDosDocumentos(session, [id]);
  return readFile(pathOfFile(session, garantido(arquivo).id));
}

const nomeDoArquivo = ({ titulo }: Documento) =>
  `${(
    normalizar(titulo)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? ['documento']
  )
    .join('-')
    .slice(0, 80)}.pdf`;

async function imprimir(session: Session, id: string): Promise<Arquivo> {
  const documento = await read(session, (tx) => documentoDe(tx, id));
  const papel = await read(session, (tx) => papelDe(tx, documento));
  const anexos: (Buffer | string)[] = [];
  for (const anexo of documento.anexos) anexos.push(await pdfDoAnexo(session, anexo));
  const ressalvas = distintos(anexos.filter((anexo) => typeof anexo === 'string'));
  const pdfs = anexos.filter((anexo) => typeof anexo !== 'string');
  const bytes = await storeBytes(session, [await desenhar(session, { ...papel, ressalvas }, pdfs)]);

  const guardado = await continueAct(session, documento.atoId, async (act) => {
    await takeTurn(act, `documento:${id}`);
    const deOutroWorker = (await arquivosDe(act, [id])).get(id);
    if (deOutroWorker) return deOutroWorker;
    const { permissao } = tipoDe(act.app, documento.tipo);
    const arquivo = await registerFile(act, bytes, {
      nome: nomeDoArquivo(documento),
      tipo: PDF,
      permissao,
      assuntoId: id,
    });
    const assinadoPor = papel.certificado && commonName(papel.certificado.certificado.subject);
    await insertRows(act, 'impressao_de_documento', [{ documentoId: id, arquivoId: arquivo.id, assinadoPor }]);
    return arquivo;
  });
  if (guardado.id !== bytes.id) await rm(pathOfFile(session, bytes.id));
  return guardado;
}

/** Their stored files, in this order, drawing those that have none yet. For jobs and routines, outside any transaction. */
export async function pdfsDosDocumentos(session: Session, ids: readonly string[]): Promise<Arquivo[]> {
  const prontos = await read(session, (tx) => arquivosDe(tx, ids));
  for (const id of ids) if (!prontos.has(id)) prontos.set(id, await imprimir(session, id));
  return ids.map((id) => garantido(prontos.get(id)));
}

export const pdfDoDocumento: DocumentKind = {
  tipo: 'documento',
  permissionFor: async (tx, id) => tipoDe(tx.app, (await documentoDe(tx, id)).tipo).permissao,
  job: {
    tipo: 'imprimir:documento',
    queue: 'documents',
    permissao: ALTERAR_MODELOS,
    initial: null,
    async run({ session, input }) {
      await pdfsDosDocumentos(session, [input.id]);
    },
  },
};
