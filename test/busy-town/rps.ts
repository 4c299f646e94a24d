import { receberArquivoDeLote } from '../../core/modules/abrasf/index.js';
import { empresasPorDocumento } from '../../core/modules/empresas/index.js';
import { read, sql } from '../../core/platform/index.js';
import { Emissor } from '../abrasf.js';
import { OFICINA } from '../iss.js';
import { until } from '../wait.js';

export default async function (town) {
  await town.act(async (act) => {
    const [oficina] = (await empresasPorDocumento(act, [OFICINA])).get(OFICINA);
    await receberArquivoDeLote(act, oficina, Buffer.from(new Emissor(town).lote(1, [1])));
  });
  await until(() =>
    read(town.session, (tx) =>
      tx.first(sql`select from tarefa where tipo = 'processarLoteDeRps' and estado = 'CONCLUIDA'`),
    ),
  );
}
