import { formatProcessoJuridico, isValidProcessoJuridico } from '@brazilian-utils/brazilian-utils';
import { entradaInvalida } from '../../kernel/index.js';

/** As the CNJ writes it, if it is one: with its check digits right, and of a court that exists. */
export const comoProcesso = (texto: string): string | undefined =>
  isValidProcessoJuridico(texto) ? formatProcessoJuridico(texto) : undefined;

export function lerProcesso(texto: string): string {
  const processo = comoProcesso(texto);
  if (processo) return processo;
  const causa =
    texto.replace(/\D/g, '').length === 20
      ? 'O dígito verificador ou o tribunal não confere. Confira o que foi digitado.'
      : 'Use os 20 algarismos, como em 0000000-00.2027.8.14.0051.';
  throw entradaInvalida('processo', `"${texto}" não é um número de processo do CNJ. ${causa}`);
}
