import { Recusa } from '../../kernel/index.js';
import { read, type Session } from '../database/transaction.js';
import { limitRate, refundRate, TooManyAttempts, type RateLimit } from '../rate-limit/index.js';
import type { Resultado } from './acesso.js';
import { kindOfUserIn, type Area } from './area.js';
import { countPasswordGuess, forgetPasswordGuesses, refundPasswordGuess } from './lockout.js';
import { openLogin, recordFailedLogin, type Attempt, type Login } from './logins.js';
import { passwordMatches } from './passwords.js';
import { checkSecondFactor, hasSecondFactor } from './segundo-fator.js';
import { findUsuario, normalLogin } from './usuarios.js';

/** Failures alone count, as a whole town hall shares one address. */
const FAILURES_BY_ADDRESS: RateLimit = { name: 'acesso.entrar.ip', max: 50, minutes: 15 };

const WRONG = { admin: 'Usuário ou senha incorretos.', portal: 'E-mail ou senha incorretos.' };

export interface Credenciais {
  login: string;
  senha: string;
  codigo?: string | null;
}

export async function entrar(
  session: Session,
  area: Area,
  credenciais: Credenciais,
  { ip, userAgent }: Pick<Attempt, 'ip' | 'userAgent'>,
): Promise<Login> {
  await limitRate(session, FAILURES_BY_ADDRESS, ip);
  const attempt = { meio: 'senha', ip, userAgent } as const;
  const account = { tipo: kindOfUserIn(area), login: normalLogin(credenciais.login) };
  const usuario = await read(session, (tx) => findUsuario(tx, account));
  const refuse = async (resultado: Resultado, error: unknown): Promise<never> => {
    await recordFailedLogin(session, attempt, { area, resultado, usuarioId: usuario?.id });
    throw error;
  };

  await countPasswordGuess(session, account).catch((error: unknown) => {
    if (error instanceof TooManyAttempts) return refuse('bloqueado', error);
    throw error;
  });
  const matches = await passwordMatches(usuario?.senha, credenciais.senha);
  const wrong = new Recusa('NAO_AUTENTICADO', WRONG[area]);
  if (!usuario) return refuse('conta_desconhecida', wrong);
  if (!matches) return refuse('senha_incorreta', wrong);

  if (await read(session, (tx) => hasSecondFactor(tx, usuario.id))) {
    if (!credenciais.codigo) {
      await Promise.all([refundPasswordGuess(session, account), refundRate(session, FAILURES_BY_ADDRESS, ip)]);
      throw new Recusa('NAO_AUTENTICADO', 'Informe o código do seu aplicativo autenticador.', 'codigo');
    }
    await checkSecondFactor(session, usuario, credenciais.codigo, attempt);
  }

  const login = await openLogin(session, usuario, attempt, (_act, { senha }) => senha === usuario.senha);
  await Promise.all([forgetPasswordGuesses(session, account), refundRate(session, FAILURES_BY_ADDRESS, ip)]);
  return login;
}
