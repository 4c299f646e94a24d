import { join } from 'node:path';
import { emLotes, garantido, idsDe } from '../core/kernel/index.js';
import { prepararCarnes } from '../core/modules/guias/index.js';
import { read, sql, timbreOf, type Session } from '../core/platform/index.js';
import { CARNES_PER_BATCH, launchChromium } from './chromium-slip.js';
import { withRoll, type Database } from './installation.js';
import { runProduct } from './product.js';

const CARNES_IN_CHROMIUM = 4 * CARNES_PER_BATCH;
const SMALLER_BY = 4;

/** Chromium is given the carnês ready made and is warmed up: it pays for neither issuing, reading nor starting. */
async function inChromium(session: Session): Promise<{ slips: number; seconds: number }> {
  console.error('Printing the same carnês in Chromium…');
  const carnes = await read(session, async (tx) =>
    prepararCarnes(tx, idsDe(await tx.query(sql`select id from carne order by id limit ${CARNES_IN_CHROMIUM}`))),
  );
  const [timbre, file] = [timbreOf(session), join(session.app.settings.dataDir, 'chromium.pdf')];
  const printer = await launchChromium();
  try {
    await printer.print(timbre, carnes.slice(0, 5), file);
    const start = performance.now();
    for await (const batch of emLotes(carnes, CARNES_PER_BATCH)) await printer.print(timbre, batch, file);
    return { slips: carnes.flatMap(({ guias }) => guias).length, seconds: (performance.now() - start) / 1000 };
  } finally {
    await printer.close();
  }
}

async function print(database: Database) {
  await runProduct(database, 'lancamento');
  const before = await database.bytes();
  const product = await runProduct(database, 'carnes');
  const { files } = await database.withTown((session) =>
    read(session, (tx) =>
      tx.one<{ files: string }>(sql`select sum(tamanho) as files from arquivo where permissao = 'carnes.emitir'`),
    ),
  );
  return {
    ...product,
    slips: garantido(product.counts.guias),
    bytes: (await database.bytes()) - before + Number(files),
  };
}

export async function carnes(imoveis = 8000) {
  const smaller = await withRoll(Math.ceil(imoveis / SMALLER_BY), print);
  return withRoll(imoveis, async (database) => {
    const product = await print(database);
    const chromium = await database.withTown(inChromium);
    const [productSlipsPerSecond, yardstickSlipsPerSecond] = [
      product.slips / product.seconds,
      chromium.slips / chromium.seconds,
    ];
    return {
      target: 'ratio at least 6, memory flat in the batch size',
      items: product.slips,
      ratio: productSlipsPerSecond / yardstickSlipsPerSecond,
      productSeconds: product.seconds,
      productSlipsPerSecond,
      yardstickItems: chromium.slips,
      yardstickSeconds: chromium.seconds,
      yardstickSlipsPerSecond,
      peakMemoryMb: product.peakMemoryMb,
      smallerBatchItems: smaller.slips,
      smallerBatchPeakMemoryMb: smaller.peakMemoryMb,
      bytesPerItem: product.bytes / product.slips,
    };
  });
}
