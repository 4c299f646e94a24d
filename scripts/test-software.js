// What the tests run besides PostgreSQL. Plain JavaScript, as both `npm test` and the tests themselves read it.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** @returns {import('../core/platform/embedded/programs/software.js').Software} */
function software({ title, executables, versionFlag, apt, brew, conda, environment }) {
  return {
    title,
    id: brew,
    executables,
    works: (folder) => promisify(execFile)(join(folder, executables[0]), [versionFlag]).then(() => true),
    debian: { packages: () => apt, environment },
    conda,
    advice: `Instale-o (Debian e Ubuntu: "sudo apt-get install ${apt[0]}"; macOS: "brew install ${brew}").`,
  };
}

export const testSoftware = [
  software({
    title: 'Redis',
    executables: ['redis-server'],
    versionFlag: '--version',
    apt: ['redis-server', 'redis-tools'],
    brew: 'redis',
    conda: 'redis-server',
  }),
  software({
    title: 'OpenSSL',
    executables: ['openssl'],
    versionFlag: 'version',
    apt: ['openssl'],
    brew: 'openssl',
    conda: 'openssl',
  }),
  software({
    title: 'libxml2',
    executables: ['xmllint'],
    versionFlag: '--version',
    apt: ['libxml2-utils'],
    brew: 'libxml2',
    conda: 'libxml2',
  }),
  software({
    title: 'XMLSec',
    executables: ['xmlsec1'],
    // Unlike --version, this loads the OpenSSL back end, which is a package apart.
    versionFlag: '--list-transforms',
    apt: ['xmlsec1'],
    brew: 'libxmlsec1',
    conda: 'libxmlsec1',
  }),
  software({
    title: 'ZBar',
    executables: ['zbarimg'],
    versionFlag: '--version',
    apt: ['zbar-tools'],
    brew: 'zbar',
    // No `conda`: that build has the library but not zbarimg.
    // It reads images through ImageMagick, which loads a module for each format.
    environment: (root, files) => ({
      MAGICK_CODER_MODULE_PATH: files.filter((path) => /\/modules-[^/]+\/coders$/.test(path)).join(':'),
      MAGICK_CONFIGURE_PATH: files.filter((path) => /\/etc\/ImageMagick-\d+$/.test(path)).join(':'),
    }),
  }),
  software({
    title: 'Poppler',
    executables: ['pdftoppm', 'pdftotext', 'pdfsig'],
    versionFlag: '-v',
    apt: ['poppler-utils'],
    brew: 'poppler',
    conda: 'poppler',
    // Where fontconfig looks for its settings and for fonts.
    environment: (root) => ({ FONTCONFIG_PATH: join(root, 'etc/fonts'), XDG_DATA_HOME: join(root, 'usr/share') }),
  }),
];
