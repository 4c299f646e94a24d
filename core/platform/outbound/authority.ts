import { X509Certificate } from 'node:crypto';
import { entradaInvalida, garantido } from '../../kernel/index.js';

const MAX_LENGTH = 100_000;
const IN_PEM = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** The roots that staff pasted, to trust for one outside system in place of the machine's. */
export function readAuthority(typed: string | null | undefined): string | null {
  if (!typed?.trim()) return null;
  try {
    const blocks = garantido(typed.slice(0, MAX_LENGTH).match(IN_PEM));
    return blocks.map((block) => String(new X509Certificate(block))).join('');
  } catch {
    throw entradaInvalida('autoridade', 'Cole o certificado da autoridade em PEM, de BEGIN a END CERTIFICATE.');
  }
}
