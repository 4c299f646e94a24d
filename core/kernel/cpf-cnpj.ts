import { formatCnpj, formatCpf, isValidCnpj, isValidCpf } from '@brazilian-utils/brazilian-utils';

/** Drops the mask only: a CNPJ may hold letters. */
export function semMascara(texto: string): string {
  return texto.replace(/[./\-\s]/g, '').toUpperCase();
}

/** The 11 or 14 characters of a valid CPF or CNPJ, else `undefined`. */
export function lerCpfCnpj(texto: string): string | undefined {
  const documento = semMascara(texto);
  if (/^(.)\1*$/.test(documento)) return undefined;
  if (/^\d{11}$/.test(documento)) return isValidCpf(documento) ? documento : undefined;
  return /^[0-9A-Z]{12}\d\d$/.test(documento) && isValidCnpj(documento, { version: 2 }) ? documento : undefined;
}

export const ehCpf = (documento: string): boolean => documento.length === 11;

export function formatarCpfCnpj(documento: string): string {
  return ehCpf(documento) ? formatCpf(documento) : formatCnpj(documento, { version: 2 });
}

/** For papers that others may see: a CPF shows its middle digits only. A CNPJ is public. */
export function ocultarCpf(documento: string): string {
  const formatado = formatarCpfCnpj(documento);
  return ehCpf(documento) ? `***${formatado.slice(3, 12)}**` : formatado;
}

/** A company's name is public, but that of a one-person company (MEI) may end in its owner's CPF. */
export function ocultarCpfNoNome(nome: string): string {
  return nome.replace(/(?<!\d)\d{3}\.?\d{3}\.?\d{3}-?\d\d(?!\d)/g, (cpf) => ocultarCpf(semMascara(cpf)));
}
