import { lerCpfCnpj } from '../../../kernel/index.js';
import { publicAddress, type Session } from '../../../platform/index.js';
import type { Nfse } from '../nfse.js';

type Identificacao = Pick<Nfse, 'cpfCnpjDoPrestador' | 'numero' | 'codigoDeVerificacao'>;

/** It is printed in every note's QR code, so its shape never changes. */
export const enderecoDeVerificacao = (session: Session, nota: Identificacao): string =>
  `${publicAddress(session)}/conferir/nfse-${nota.cpfCnpjDoPrestador ?? ''}-${nota.numero}-${nota.codigoDeVerificacao ?? ''}`;

export const pareceCodigoDeNota = (texto: string): boolean => /^nfse-/i.test(texto);

/** `nfse-`, then the provider's CPF or CNPJ, the number and the verification code, with hyphens between them. */
export function lerCodigoDeNota(texto: string): Identificacao | undefined {
  const [, documento = '', numero = '', codigo = ''] = /^nfse-(.{11,18})-(\d{1,15})-(\w{9})$/i.exec(texto.trim()) ?? [];
  const cpfCnpjDoPrestador = lerCpfCnpj(documento);
  return cpfCnpjDoPrestador
    ? { cpfCnpjDoPrestador, numero: BigInt(numero), codigoDeVerificacao: codigo.toUpperCase() }
    : undefined;
}
