import { entradaInvalida } from '../../kernel/index.js';

/** The name by which a role or a provider goes in commands and addresses. */
export function checkShortCode(codigo: string, reserved?: string): void {
  if (/^[a-z][a-z0-9-]{0,39}$/.test(codigo) && codigo !== reserved) return;
  throw entradaInvalida('codigo', `"${codigo}" não serve de código. Use letras minúsculas, algarismos e hifens.`);
}
