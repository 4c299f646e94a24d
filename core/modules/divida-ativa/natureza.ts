import { enumOf } from '../../platform/index.js';

/** Lei 4.320/64, art. 39: the two are kept apart. */
export const NATUREZAS = { tributaria: 'tributária', nao_tributaria: 'não tributária' };
export type Natureza = keyof typeof NATUREZAS;

export const NaturezaEnum = enumOf<Natureza>('NaturezaDaDivida', 'De onde vem o crédito (Lei 4.320/64, art. 39).', {
  tributaria: 'De impostos, taxas e contribuições.',
  nao_tributaria: 'De multas, preços, ressarcimentos e outros créditos.',
});
