import { Recusa } from '../../kernel/index.js';
import { perform, type Act } from '../audit/act.js';
import { sql } from '../database/sql.js';
import { read, type Session } from '../database/transaction.js';
import { Hook } from '../hooks.js';
import { canSendMail, sendMail } from '../messages/index.js';
import { Usuario } from './access.entity.js';
import { areaOf, kindOfUserIn, type Area } from './area.js';
import { createLink, findLink, pageAddress, spendLink, staleLink, voidLinks } from './links.js';
import { forgetPasswordGuesses } from './lockout.js';
import { endLogins, forgetLogins } from './logins.js';
import { answerAlike } from './mail-requests.js';
import { confirmPassword } from './own-account.js';
import { hashPassword } from './passwords.js';
import { actingAs } from './tokens.js';
import { normalLogin } from './usuarios.js';

const LINK_HOURS = 1;

async function mailRecovery(act: Act, usuario: Usuario, email: string): Promise<void> {
  const address = pageAddress(act, areaOf(usuario), 'nova-senha');
  const url = await createLink(act, address, LINK_HOURS, { email, usuarioId: usuario.id });
  await sendMail(act, {
    para: email,
    assunto: 'Crie uma nova senha',
    paragrafos: [
      `Recebemos um pedido de nova senha para a conta "${usuario.login}". O link vale por uma hora, e uma só vez.`,
      'Se não foi você, ignore esta mensagem: a sua senha continua a mesma.',
    ],
    acao: { rotulo: 'Criar uma nova senha', url },
  });
}

/** Staff may give their login or their e-mail. Nothing changes until the link is used. */
export async function recuperarSenha(session: Session, area: Area, typed: string, ip?: string): Promise<void> {
  const login = normalLogin(typed);
  const matches = area === 'admin' ? sql`${login} in (login, email)` : sql`login = ${login}`;
  await answerAlike(session, { ip, recipient: login }, async () => {
    const accounts = await read(session, (tx) =>
      tx.query<Usuario & { email: string }>(
        sql`select * from usuario where tipo = ${kindOfUserIn(area)} and ${matches} and ativo and email is not null`,
      ),
    );
    for (const usuario of accounts) {
      await perform(session, { tipo: 'recuperarSenha' }, (act) => mailRecovery(act, usuario, usuario.email));
    }
  });
}

/** Lets other ways of signing in close with the old password. */
export const passwordReplaced = new Hook<Usuario>();

/** Whoever had the old password, a link or another login loses it, and the owner is told. */
async function replacePassword(act: Act, { id, senha: expected }: Usuario, hash: string): Promise<void> {
  await endLogins(act, id, act.actor.tokenId);
  await voidLinks(act, id);
  const usuario = await act.em.findOneOrFail(Usuario, id);
  if (usuario.senha !== expected) throw new Recusa('CONFLITO', 'A senha acaba de ser trocada em outro lugar.');
  usuario.senha = hash;
  await passwordReplaced.run(act, usuario);
  if (!expected || !usuario.email || !(await canSendMail(act))) return;
  await sendMail(act, {
    para: usuario.email,
    assunto: 'A sua senha foi trocada',
    paragrafos: [
      `A senha da conta "${usuario.login}" acaba de ser trocada, e os outros aparelhos foram desconectados.`,
      'Se não foi você, crie outra senha agora e avise a prefeitura.',
    ],
    acao: { rotulo: 'Não fui eu', url: pageAddress(act, areaOf(usuario), 'recuperar-senha') },
  });
}

/** It opens no login, or a mailbox would be a way round the second factor. */
export async function redefinirSenha(session: Session, pedido: { link: string; senha: string }): Promise<Usuario> {
  const { link, usuario } = await read(session, async (tx) => {
    const found = await findLink(tx, pedido.link);
    if (!found?.usuarioId) throw staleLink();
    return { link: found, usuario: await tx.one<Usuario>(sql`select * from usuario where id = ${found.usuarioId}`) };
  });
  const hash = await hashPassword(pedido.senha, usuario.login);
  await perform(actingAs(session, usuario), { tipo: 'redefinirSenha' }, async (act) => {
    await spendLink(act, link);
    await replacePassword(act, usuario, hash);
  });
  await forgetPasswordGuesses(session, usuario);
  await forgetLogins(session, usuario.id);
  return usuario;
}

export async function alterarSenha(session: Session, pedido: { senhaAtual: string; senha: string }): Promise<void> {
  const usuario = await confirmPassword(session, 'senhaAtual', pedido.senhaAtual);
  const hash = await hashPassword(pedido.senha, usuario.login);
  await perform(session, { tipo: 'alterarSenha' }, (act) => replacePassword(act, usuario, hash));
}
