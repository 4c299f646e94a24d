import { sql } from '../../platform/index.js';
import { quaisForamPagas } from '../guias/index.js';
import { CONTA_NO_RAZAO } from './pagamento.js';

/** A payment counts for the guia that it is applied to, which staff may have chosen, whatever barcode it came with. */
export const guiasPagas = quaisForamPagas.handler(async (tx, { ids, pagas }) => {
  const pagamentos = await tx.query<{ guiaId: string }>(
    sql`select guia_id from pagamento t where guia_id = any(${ids}) and ${CONTA_NO_RAZAO}`,
  );
  for (const { guiaId } of pagamentos) pagas.add(guiaId);
});
