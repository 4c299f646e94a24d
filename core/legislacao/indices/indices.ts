import type { Mes } from '../../kernel/index.js';
import { IGP_M } from './igp-m.js';
import { INPC } from './inpc.js';
import { IPCA_E } from './ipca-e.js';
import { IPCA } from './ipca.js';
import { SELIC } from './selic.js';

export const INDICES = [
  { codigo: 'ipca', nome: 'IPCA', fonte: 'IBGE' },
  { codigo: 'ipca-e', nome: 'IPCA-E', fonte: 'IBGE' },
  { codigo: 'inpc', nome: 'INPC', fonte: 'IBGE' },
  { codigo: 'igp-m', nome: 'IGP-M', fonte: 'FGV' },
  { codigo: 'selic', nome: 'SELIC', fonte: 'Banco Central do Brasil' },
] as const;

export type Indice = (typeof INDICES)[number]['codigo'];

export interface MesDeIndice {
  readonly mes: Mes;
  /** The month's change in percent: `0.33` is 0.33%. */
  readonly variacao: string;
}

/** One row a year, from January on, in percent. A dash is a month before the real, of July 1994. */
const TABELAS: Record<Indice, Record<number, string>> = {
  ipca: IPCA,
  'ipca-e': IPCA_E,
  inpc: INPC,
  'igp-m': IGP_M,
  selic: SELIC,
};

export function mesesPublicados(indice: Indice): MesDeIndice[] {
  return Object.entries(TABELAS[indice]).flatMap(([ano, linha]) =>
    linha
      .trim()
      .split(/ +/)
      .map((variacao, posicao) => ({ mes: `${ano}-${String(posicao + 1).padStart(2, '0')}` as Mes, variacao }))
      .filter(({ variacao }) => variacao !== '-'),
  );
}
