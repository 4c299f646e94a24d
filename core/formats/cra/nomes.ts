import type { Data } from '../../kernel/index.js';
import { dataDdmmaaaa } from '../largura-fixa/index.js';

export const ARQUIVOS_DA_CRA = {
  remessa: { prefixo: 'B', operacao: 'Remessa', nome: 'Remessa' },
  confirmacao: { prefixo: 'C', operacao: 'Confirmacao', nome: 'Confirmação' },
  retorno: { prefixo: 'R', operacao: 'Retorno', nome: 'Retorno' },
  desistencia: { prefixo: 'DP', operacao: 'Desistencia', nome: 'Desistência' },
  cancelamento: { prefixo: 'CP', operacao: 'Cancelamento', nome: 'Cancelamento' },
  autoriza_desistencia: { prefixo: 'AD', operacao: 'Autoriza_Desistencia', nome: 'Autorização de desistência' },
  autoriza_cancelamento: { prefixo: 'AC', operacao: 'Autoriza_Cancelamento', nome: 'Autorização de cancelamento' },
};
export type TipoDeArquivo = keyof typeof ARQUIVOS_DA_CRA;

/** Of each kind: the name has one digit to tell them apart. */
export const ARQUIVOS_POR_DIA = 9;

/** `B9992401.141` is presenter 999's first remessa of 24 January 2014. */
export function nomeDoArquivo(tipo: TipoDeArquivo, apresentante: string, dia: Data, noDia = 1): string {
  if (noDia < 1 || noDia > ARQUIVOS_POR_DIA) throw new RangeError(`A day has no file number ${noDia}`);
  const data = dataDdmmaaaa.escrever(dia, 6);
  return `${ARQUIVOS_DA_CRA[tipo].prefixo}${apresentante}${data.slice(0, 4)}.${data.slice(4)}${noDia}`;
}
