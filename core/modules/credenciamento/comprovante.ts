import { sql, type UploadPurpose } from '../../platform/index.js';
import { COMPROVANTE as DO_VINCULO } from '../representacao/index.js';
import { DECIDIR_CREDENCIAMENTOS } from './credenciamento.entity.js';

export const COMPROVANTE: UploadPurpose = {
  ...DO_VINCULO,
  finalidade: 'credenciamento',
  fetchPermission: DECIDIR_CREDENCIAMENTOS,
  mayFetch: async (tx, arquivoId) => (await tx.count(sql`credenciamento where arquivo_id = ${arquivoId}`)) > 0,
};
