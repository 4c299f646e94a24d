import { ehCpf, type Data } from '../../kernel/index.js';

export interface DadosDaChave {
  readonly municipio: string;
  readonly cpfCnpj: string;
  readonly numero: bigint;
  readonly emitidaEm: Data;
  /** Nine random digits. */
  readonly aleatorio: string;
}

const DO_SISTEMA_MUNICIPAL = '1';

/** Modulo 11. A letter counts as it does in a CNPJ, which the standard does not confirm. */
export function digitoDaChave(corpo: string): string {
  let soma = 0;
  for (let casa = 0; casa < corpo.length; casa++)
    soma += (corpo.charCodeAt(corpo.length - 1 - casa) - 48) * (2 + (casa % 8));
  return String(soma % 11 < 2 ? 0 : 11 - (soma % 11));
}

/** The fifty characters by which the national repository knows a note. */
export function chaveDeAcesso({ municipio, cpfCnpj, numero, emitidaEm, aleatorio }: DadosDaChave): string {
  const emitente = (ehCpf(cpfCnpj) ? '1' : '2') + cpfCnpj.padStart(14, '0');
  const anoEMes = emitidaEm.slice(2, 4) + emitidaEm.slice(5, 7);
  const corpo = municipio + DO_SISTEMA_MUNICIPAL + emitente + String(numero).padStart(13, '0') + anoEMes + aleatorio;
  return corpo + digitoDaChave(corpo);
}
