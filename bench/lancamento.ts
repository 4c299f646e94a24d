import { withRoll } from './installation.js';
import { expectCount } from './product.js';
import { againstStagedCopy, reportAgainstCopy } from './staged-copy.js';

export function lancamento(imoveis = 100_000) {
  return withRoll(imoveis, async (database) => {
    const result = await againstStagedCopy(database, 'lancamento');
    expectCount(result.product, 'imoveis', imoveis);
    return { target: 'ratio at most 2.5, under 512 MB', ...reportAgainstCopy(imoveis, result) };
  });
}
