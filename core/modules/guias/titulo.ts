import { garantido } from '../../kernel/index.js';
import { ISS } from '../../legislacao/index.js';
import type { Debito } from '../debitos/index.js';
import type { Guia } from './guia.js';

export const nomeDaPrestacao = (numero: number): string => (numero === 0 ? 'Entrada' : `Prestação ${numero}`);

export function tituloDe({ tipo, parcela }: Guia, parcelas: number): string {
  if (tipo === 'parcela') return `Parcela ${garantido(parcela)} de ${parcelas}`;
  if (tipo === 'parcelamento') return parcela === null ? 'Várias prestações' : nomeDaPrestacao(parcela);
  return tipo === 'cota_unica' ? 'Cota única' : 'Guia avulsa';
}

/** To whoever pays ISS, "avulsa" is a kind of note. */
export const tituloPelosDebitos = (guia: Guia, debitos: readonly Debito[]): string =>
  guia.tipo === 'avulsa' && debitos.every(({ tributo }) => tributo === ISS)
    ? 'Guia do ISS'
    : tituloDe(guia, garantido(debitos[0]).parcelas);
