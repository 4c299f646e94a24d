import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { retornoDeExemplo } from '../core/demo/arquivos.js';
import { guiasDosCarnes, postarCarnes } from '../core/demo/carnes.js';
import { intencoesDe } from '../core/demo/pagadores.js';
import { dataDe } from '../core/kernel/index.js';
import { publishEvents } from '../core/platform/events/outbox.js';
import { EXERCICIO, withRoll } from './installation.js';
import { expectCount, runProduct } from './product.js';
import { againstStagedCopy, reportAgainstCopy } from './staged-copy.js';

const PAYMENTS_PER_IMOVEL = 3.5;

/** The demo's payers: cotas únicas and parcelas, some twice, and the late ones with the old slip, which pays short. */
export function retorno(payments = 50_000) {
  return withRoll(Math.ceil(payments / PAYMENTS_PER_IMOVEL), async (database) => {
    await runProduct(database, 'lancamento');
    const file = join(database.dataDir, 'bench.ret');
    await database.withTown(async (session) => {
      console.error('Issuing the carnês…');
      await postarCarnes(session, EXERCICIO);
      await publishEvents(session);
      const intencoes = (await guiasDosCarnes(session, EXERCICIO)).flatMap(intencoesDe).slice(0, payments);
      const pagamentos = intencoes.map((intencao) => ({ ...intencao.guia, ...intencao }));
      await writeFile(file, retornoDeExemplo({ nsa: 1, data: dataDe(EXERCICIO + 1, 2, 1), pagamentos }));
    });

    const result = await againstStagedCopy(database, 'retorno', file);
    expectCount(result.product, 'pagamentos', payments);
    return { target: 'ratio at most 4', ...reportAgainstCopy(payments, result) };
  });
}
