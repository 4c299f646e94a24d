// What a fine is assessed as.
import { MULTA_POR_INFRACAO, type EspecieDeInfracao } from '../../../legislacao/index.js';
import type { Act } from '../../../platform/index.js';
import { garantirReceita } from '../../parametros/index.js';

export const MULTA_URBANA = 'multa_urbana';

/** A tax fine is a tax credit (CTN, art. 113, § 1º), and is booked among the fines of the ISS. */
const TRIBUTARIA = {
  codigo: MULTA_POR_INFRACAO,
  nome: 'Multa por infração',
  especie: 'imposto',
  natureza: '11145111',
} as const;

const URBANA = {
  codigo: MULTA_URBANA,
  nome: 'Multa de fiscalização urbana',
  especie: 'outra',
  natureza: '19110101',
} as const;

export const receitaDaMulta = (especie: EspecieDeInfracao) => (especie === 'urbana' ? URBANA : TRIBUTARIA);

export const garantirReceitaDaMulta = (act: Act, especie: EspecieDeInfracao): Promise<void> =>
  garantirReceita(act, receitaDaMulta(especie));

/** Of an item's debts or lançamentos: its fine, as against its tax. */
export const ehMulta = ({ tributo }: { readonly tributo: string }): boolean =>
  tributo === MULTA_POR_INFRACAO || tributo === MULTA_URBANA;
