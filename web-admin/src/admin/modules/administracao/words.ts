import { normalizar } from '@core/kernel';

export const TIPOS_DE_AUTOR = {
  USUARIO: 'servidor',
  CIDADAO: 'conta do portal',
  TOKEN: 'token de API',
  OPERADOR: 'linha de comando',
  SISTEMA: 'sistema',
  ANONIMO: 'visitante',
};

export function withKind(nome: string, tipo: keyof typeof TIPOS_DE_AUTOR): string {
  const kind = TIPOS_DE_AUTOR[tipo];
  return nome.toLowerCase() === kind ? nome : `${nome} (${kind})`;
}

export const AREAS = { ADMIN: 'Servidores', PORTAL: 'Portal' };

/** A role's or a provider's code, which people need not make up. */
export const codeFor = (nome: string): string =>
  normalizar(nome)
    .replace(/^[^a-z]+|\./g, '')
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 40)
    .replace(/-$/, '');

export const needsLetters = (nome: string): string | null => (codeFor(nome) ? null : 'Use um nome com letras.');
