import { indexar } from '../../kernel/index.js';
import { loadAll, sql } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import type { EspecieDeOrigem } from '../debitos/index.js';
import type { DocumentoGuardado } from './documento.js';

export const origemDocumento: EspecieDeOrigem<DocumentoGuardado & { orgao: string }> = {
  tipo: 'documento_de_orgao',
  nome: 'Documento',
  semRevisao: true,
  async porId(tx, ids) {
    const documentos = await tx.query<DocumentoGuardado & { orgao: string }>(
      sql`select t.*, o.nome as orgao from documento_de_orgao t join orgao o on o.id = t.orgao_id where t.id = any(${ids})`,
    );
    const achados = indexar(documentos, ({ id }) => id);
    return ids.map((id) => achados.get(id));
  },
  resumir: ({ numeroEnviado, orgao }) => ({ numero: numeroEnviado, descricao: orgao }),
  async paraImpressos(tx, documentos) {
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      documentos.map(({ contribuinteId }) => contribuinteId),
    );
    return documentos.map(({ numeroEnviado, orgao, contribuinteId }) => ({
      referencia: { rotulo: 'Documento de origem', valor: `${numeroEnviado}, ${orgao}` },
      local: orgao,
      titular: pessoaDe(contribuinteId),
      entrega: pessoaDe(contribuinteId).enderecos[0],
    }));
  },
};
