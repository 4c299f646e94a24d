import type { Readable } from 'node:stream';
import type { Timbre } from '../../../platform/documents/index.js';
import type { CarneImpresso, GuiaAvulsaImpressa } from './impressos.js';

export type * from './impressos.js';

export function renderCarnes(_timbre: Timbre, _carnes: Iterable<CarneImpresso>): Readable {
  throw new Error('Not drawn yet');
}

export function renderGuia(_timbre: Timbre, _avulsa: GuiaAvulsaImpressa): Readable {
  throw new Error('Not drawn yet');
}
