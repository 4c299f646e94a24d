import { rmSync } from 'node:fs';

export default async function () {
  const { folder, cluster } = globalThis.postgres;
  await cluster.release();
  rmSync(folder, { recursive: true });
}
