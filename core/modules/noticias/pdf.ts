import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { encontrado, entradaInvalida, Recusa, tentar } from '../../kernel/index.js';
import {
  pathOfFile,
  PDF,
  rowBy,
  sql,
  type Arquivo,
  type PublicCopy,
  type UploadPurpose,
} from '../../platform/index.js';
import { reconhecerAnexo } from '../anotacoes/index.js';
import { naSituacao, PUBLICAR_NOTICIAS, type Noticia } from './noticia.js';

export const arquivoPorId = rowBy<Arquivo>('arquivo');

export const PDF_DE_NOTICIA: UploadPurpose = {
  finalidade: 'noticia',
  sendPermission: PUBLICAR_NOTICIAS,
  fetchPermission: PUBLICAR_NOTICIAS,
  mayFetch: async (tx, id) => (await tx.count(sql`noticia where arquivo_id = ${id}`)) > 0,
  maxBytes: 10 * 2 ** 20,
  inspect(conteudo, nome) {
    const formato = tentar(() => reconhecerAnexo(conteudo, nome));
    if (!(formato instanceof Recusa) && formato.tipo === PDF) return formato;
    throw entradaInvalida('arquivo', `"${nome}" não é um PDF. Salve-o como PDF e envie de novo.`);
  },
};

/** A link that was handed out stops working when its notícia is withdrawn. */
export const pdfPublico: PublicCopy = {
  tipo: 'noticia',
  async render(tx, id) {
    const noticia = await tx.first<Noticia>(
      sql`select * from noticia t where t.id = ${id} and ${naSituacao('publicada', tx.agora)}`,
    );
    const pdf = createReadStream(pathOfFile(tx, encontrado(noticia?.arquivoId ?? undefined, 'o arquivo', 'id')));
    await once(pdf, 'open');
    return { nome: `${noticia?.especie}-${id.slice(-6)}.pdf`, pdf, uploaded: true };
  },
};
