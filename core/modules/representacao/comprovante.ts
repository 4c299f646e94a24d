import { entradaInvalida, Recusa, tentar } from '../../kernel/index.js';
import { CITIZEN, PDF, sql, type UploadPurpose } from '../../platform/index.js';
import { reconhecerAnexo } from '../anotacoes/index.js';
import { GERIR_REPRESENTACAO } from './conta.js';

/** The paper that comes with a request. It is often an identity card, so only those who decide requests can fetch it. */
export const COMPROVANTE: UploadPurpose = {
  finalidade: 'vinculo',
  sendPermission: CITIZEN,
  fetchPermission: GERIR_REPRESENTACAO,
  maxBytes: 8 * 2 ** 20,
  inspect(conteudo, nome) {
    const formato = tentar(() => reconhecerAnexo(conteudo, nome));
    if (!(formato instanceof Recusa) && (formato.tipo === PDF || formato.tipo.startsWith('image/'))) return formato;
    throw entradaInvalida('arquivo', `"${nome}" não é um PDF nem uma foto. Fotografe o documento e envie de novo.`);
  },
  mayFetch: async (tx, arquivoId) => (await tx.count(sql`vinculo where arquivo_id = ${arquivoId}`)) > 0,
};
