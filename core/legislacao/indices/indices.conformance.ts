import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { INDICES, mesesPublicados } from './indices.js';

describeWithSharedData('the shipped indices', () => {
  test.each(INDICES)('$nome has every published month since July 1994', ({ codigo }) => {
    const publicados = parse(readFileSync(sharedPath('data/reference', `${codigo}.csv`)), { columns: true })
      .filter(({ mes }) => mes >= '1994-07')
      .map(({ mes, variacao_pct }) => ({ mes, variacao: variacao_pct }));
    expect(mesesPublicados(codigo).slice(0, publicados.length)).toEqual(publicados);
  });
});
