import { normalizar } from '@core/kernel';

/** Whether every word typed is somewhere in these, whatever the accents or the case. */
export function temOTexto(busca: string, ...textos: (string | null | undefined)[]): boolean {
  const tudo = normalizar(textos.join(' '));
  return normalizar(busca)
    .split(' ')
    .every((palavra) => tudo.includes(palavra));
}
