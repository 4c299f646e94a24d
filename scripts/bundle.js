// Bundles the web pages into dist/web. Each area is built alone, so the portal carries nothing of the back office.
import { join } from 'node:path';
import { build } from 'vite';
import { root } from './lib/project.js';
import { withoutUnusedStyles } from './lib/prune-styles.js';

// `npm test` sets it to "test", which would bundle React's slow development build.
process.env.NODE_ENV = 'production';
const source = join(root, 'web-admin/src');

for (const area of ['portal', 'admin']) {
  await build({
    configFile: false,
    root: source,
    // Files find each other by relative addresses, as each town serves them under its own.
    base: './',
    logLevel: 'warn',
    plugins: area === 'portal' ? [withoutUnusedStyles()] : [],
    resolve: { alias: { '@': source, '@core': join(root, 'core') } },
    build: {
      outDir: join(root, 'dist/web', area),
      emptyOutDir: true,
      manifest: 'manifest.json',
      assetsDir: '.',
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: join(source, area, 'main.tsx'),
        // The icons come as one index of thousands, which takes seconds to read whole.
        experimental: { lazyBarrel: true },
        onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
      },
    },
  });
}
