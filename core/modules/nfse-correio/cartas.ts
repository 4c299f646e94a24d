import { formatarCpfCnpj, formatarData, formatarReais, ocultarCpfNoNome } from '../../kernel/index.js';
import { teorDe, type Nfse } from '../nfse/index.js';

export function nomeDoPrestador(nota: Nfse): string {
  const { nome, cpfCnpj } = teorDe(nota).prestador;
  return nome ? ocultarCpfNoNome(nome) : formatarCpfCnpj(cpfCnpj ?? '');
}

export const nomeDaNota = (nota: Nfse): string => `NFS-e nº ${nota.numero} de ${nomeDoPrestador(nota)}`;

/** It leaves out the description, which may be private and is anybody's text. */
export function resumoDaNota(nota: Nfse): string {
  const dia = formatarData(teorDe(nota).dps.competencia);
  return `A nota nº ${nota.numero} é de um serviço de ${dia}, no valor de ${formatarReais(nota.valorServicos)}.`;
}
