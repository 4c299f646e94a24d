import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(process.env.ERARIO_SHARED_DIR ?? join(import.meta.dirname, '../../shared'));

/** A path inside the folder of other people's files, which is kept beside the repository and never in it. */
export const sharedPath = (...parts) => join(root, ...parts);

/** `describe`, for tests that need that folder. Where it is absent they are reported as not run. */
export function describeWithSharedData(name, tests) {
  if (existsSync(sharedPath('data'))) describe(name, tests);
  else describe.skip(`${name} (not run: ${root} is absent)`, tests);
}
