import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { entradaInvalida } from '../../kernel/index.js';

const MIN_LENGTH = 10;
const MAX_LENGTH = 200;
const MIN_DISTINCT = 5;
const RUNS = ['01234567890123456789', '9876543210987654321', 'abcdefghijklmnopqrstuvwxyz', 'qwertyuiopasdfghjkl'];

/** Keyboards differ in how they spell an accent. */
const canonical = (senha: string) => senha.normalize('NFC');

export const generatePassword = (): string => randomBytes(12).toString('base64url');

export function hashPassword(senha: string, login: string, campo = 'senha'): Promise<string> {
  if (senha.length < MIN_LENGTH || senha.length > MAX_LENGTH) {
    throw entradaInvalida(campo, `A senha deve ter de ${MIN_LENGTH} a ${MAX_LENGTH} caracteres.`);
  }
  const plain = senha.toLowerCase();
  if (plain === login || new Set(plain).size < MIN_DISTINCT || RUNS.some((run) => run.includes(plain))) {
    throw entradaInvalida(campo, 'Esta senha é fácil de adivinhar. Experimente uma frase de três ou quatro palavras.');
  }
  return hash(canonical(senha));
}

let decoy: Promise<string> | undefined;

/** With no hash it costs as much as with one, so timing does not tell which logins exist. */
export async function passwordMatches(stored: string | null | undefined, senha: string): Promise<boolean> {
  if (stored) return verify(stored, canonical(senha));
  await verify(await (decoy ??= hash(generatePassword())), senha);
  return false;
}
