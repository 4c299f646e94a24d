import { dataNoFuso, Decimal, formatarData } from '../../kernel/index.js';
import type { Coluna } from '../../platform/documents/index.js';
import { teorDe, type Nfse } from '../nfse/index.js';

export const aEsquerda = (...rotulos: string[]): Coluna[] =>
  rotulos.map((rotulo) => ({ rotulo, alinhamento: 'esquerda' }));

export const aDireita = (...rotulos: string[]): Coluna[] =>
  rotulos.map((rotulo) => ({ rotulo, alinhamento: 'direita' }));

export const numeroESerie = ({ numero, serie }: Nfse): string => (serie ? `${numero}/${serie}` : String(numero));

export const diaDaEmissao = ({ emitidaEm }: Nfse, fuso: string): string => formatarData(dataNoFuso(emitidaEm, fuso));

export const aliquotaDe = (nota: Nfse): string => Decimal.de(teorDe(nota).tributacao.aliquota).formatar(2);

export const ORIGENS: Record<Nfse['origem'], string> = {
  municipal: 'NFS-e',
  avulsa: 'Avulsa',
  nacional: 'Nacional',
  declarada: 'Declarada',
};
