import { z } from 'zod';
import { entradaInvalida } from '../../kernel/index.js';

/** One plain address, so that nothing typed can add a recipient or a header. */
export function readEmail(campo: string, typed: string): string {
  const email = typed.trim().toLowerCase();
  if (z.email().max(200).safeParse(email).success) return email;
  throw entradaInvalida(campo, `"${typed.slice(0, 200)}" não é um e-mail. Use a forma nome@dominio.com.br.`);
}

/** The eleven digits of a Brazilian mobile number. */
export function readMobile(campo: string, typed: string): string {
  const digits = typed.replace(/^\s*\+55|[\s().-]/g, '');
  if (/^[1-9]{2}9\d{8}$/.test(digits)) return digits;
  throw entradaInvalida(campo, `"${typed.slice(0, 30)}" não é um celular. Inclua o DDD, como em (93) 99123-4567.`);
}
