import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Request, Response } from 'express';
import { distintos, encontrado, garantido } from '../../kernel/index.js';
import type { Area } from '../../platform/access/area.js';

export const AREAS: readonly Area[] = ['portal', 'admin'];

const BUNDLES = join(dirname(createRequire(import.meta.url).resolve('erario/package.json')), 'dist/web');

const ENCODERS = {
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
  identity: (bytes: Buffer) => Promise.resolve(bytes),
};

interface Chunk {
  file: string;
  isEntry?: boolean;
  imports?: string[];
  css?: string[];
  assets?: string[];
}

interface Bundle {
  readonly entry: string;
  /** What the entry imports, which the page asks for at once instead of one after the other. */
  readonly scripts: string[];
  readonly styles: string[];
  readonly files: Set<string>;
}

const cache = new Map<string, Promise<unknown>>();

/** The bundles do not change while the server runs. A failure is not kept, so a build that comes later is found. */
function once<T>(key: string, make: () => Promise<T>): Promise<T> {
  if (!cache.has(key)) {
    const made = make();
    cache.set(key, made);
    made.catch(() => cache.delete(key));
  }
  return cache.get(key) as Promise<T>;
}

export function bundleOf(area: Area): Promise<Bundle> {
  return once(area, async () => {
    const manifest = JSON.parse(await readFile(join(BUNDLES, area, 'manifest.json'), 'utf8')) as Record<string, Chunk>;
    const chunks = Object.values(manifest);
    const entry = garantido(chunks.find(({ isEntry }) => isEntry));
    const needed = new Set([entry]);
    for (const { imports = [] } of needed) for (const name of imports) needed.add(garantido(manifest[name]));
    return {
      entry: entry.file,
      scripts: [...needed].slice(1).map(({ file }) => file),
      styles: distintos([...needed].reverse().flatMap(({ css = [] }) => css)),
      files: new Set(chunks.flatMap(({ file, css = [], assets = [] }) => [file, ...css, ...assets])),
    };
  });
}

/** Only a file that the bundle names is served. Its name holds a hash of its content, so browsers keep it for good. */
export async function sendAsset(area: Area, name: string, request: Request, response: Response): Promise<void> {
  encontrado((await bundleOf(area)).files.has(name) || undefined, 'o arquivo', 'nome');
  const offered = extname(name) === '.woff2' ? [] : (['br', 'gzip'] as const);
  const encoding = offered.find((one) => request.acceptsEncodings(one)) ?? 'identity';
  const bytes = await once(`${area}/${name} ${encoding}`, async () =>
    ENCODERS[encoding](await readFile(join(BUNDLES, area, name))),
  );
  if (encoding !== 'identity') response.set('Content-Encoding', encoding);
  response.type(extname(name)).vary('Accept-Encoding').set('Cache-Control', 'public, max-age=31536000, immutable');
  response.send(bytes);
}
