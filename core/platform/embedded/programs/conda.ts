import { run } from '../run.js';
import { DOWNLOAD_TIMEOUT_MS, type Installer } from './software.js';

export const conda: Installer = {
  title: 'conda-forge',
  tool: 'micromamba',
  async install(software, prefix, scratch) {
    if (!software.conda) throw new Error('não há pacote com esse programa');
    const where = ['--root-prefix', scratch, '--prefix', prefix];
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    await run('micromamba', ['create', '--yes', '--quiet', ...where, ...channel, software.conda], {
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  },
};
