import { perform } from '../audit/act.js';
import type { Session } from '../database/transaction.js';
import { Hook } from '../hooks.js';
import { canSendMail, sendMail } from '../messages/index.js';
import { voidLinks } from './links.js';
import { endLogins } from './logins.js';
import { confirmOwner, lockOwnAccount } from './own-account.js';

/** Runs as the citizen who is closing their account, so that whatever it holds ends with it. */
export const accountClosed = new Hook<{ contaId: string }>();

/** The row stays, with the name and CPF that the audit trail points to. Its e-mail is free for a new account. */
export async function encerrarConta(session: Session, senha?: string | null): Promise<void> {
  await confirmOwner(session, senha);
  await perform(session, { tipo: 'encerrarConta' }, async (act) => {
    const conta = await lockOwnAccount(act);
    await accountClosed.run(act, { contaId: conta.id });
    await endLogins(act, conta.id);
    await voidLinks(act, conta.id);
    if (conta.email && (await canSendMail(act))) {
      await sendMail(act, {
        para: conta.email,
        assunto: 'A sua conta foi encerrada',
        paragrafos: [
          'A sua conta no portal de tributos foi encerrada, e com ela os seus acessos e procurações.',
          'O seu cadastro na prefeitura e os seus débitos não mudam. A segunda via continua no portal, sem conta.',
          'Se não foi você, avise a prefeitura.',
        ],
      });
    }
    const erased = { email: null, senha: null, celular: null, celularConfirmadoEm: null };
    Object.assign(conta, { ...erased, login: conta.id, ativo: false });
  });
}
