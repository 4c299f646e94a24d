import { ehCpf, type Data } from '../../kernel/index.js';

export interface DadosDaChave {
  readonly municipio: string;
  readonly cpfCnpj: string;
  readonly numero: bigint;
  readonly emitidaEm: Data;
  /** Nine random digits. */
  readonly aleatorio: string;
  /** Of the national issuer, and not of a town's own system. */
  readonly nacional?: boolean;
}

const [DO_SISTEMA_MUNICIPAL, DO_SISTEMA_NACIONAL] = ['1', '2'];

/** Modulo 11. A letter counts as it does in a CNPJ, which the standard does not confirm. */
export function digitoDaChave(corpo: string): string {
  let soma = 0;
  for (let casa = 0; casa < corpo.length; casa++)
    soma += (corpo.charCodeAt(corpo.length - 1 - casa) - 48) * (2 + (casa % 8));
  return String(soma % 11 < 2 ? 0 : 11 - (soma % 11));
}

/** The fifty characters by which the national repository knows a note. */
export function chaveDeAcesso({ municipio, cpfCnpj, numero, emitidaEm, aleatorio, nacional }: DadosDaChave): string {
  const emitente = (ehCpf(cpfCnpj) ? '1' : '2') + cpfCnpj.padStart(14, '0');
  const anoEMes = emitidaEm.slice(2, 4) + emitidaEm.slice(5, 7);
  const sistema = nacional ? DO_SISTEMA_NACIONAL : DO_SISTEMA_MUNICIPAL;
  const corpo = municipio + sistema + emitente + String(numero).padStart(13, '0') + anoEMes + aleatorio;
  return corpo + digitoDaChave(corpo);
}

/** Who generated the note (ambGer). */
export const sistemaDaChave = (chave: string): string => chave.charAt(7);

/** The kind of its issuer's number, and that number. */
export const emitenteDaChave = (chave: string): string => chave.slice(8, 23);

/** Whether this town's own system issued the note, be it Erário or the one before. */
export const ehDoSistemaDe = (municipio: string, chave: string): boolean =>
  chave.startsWith(municipio + DO_SISTEMA_MUNICIPAL);
