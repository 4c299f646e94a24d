import { Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { sendMail } from '../messages/index.js';
import type { Usuario } from './access.entity.js';
import { createLink, pageAddress } from './links.js';

const INVITATION_DAYS = 7;

/** Lets a member of staff choose a password that nobody else has known. One that they already have stays until then. */
export async function convidar(act: Act, { id, tipo, login, email, ativo }: Usuario): Promise<void> {
  if (tipo !== 'servidor' || !email || !ativo) {
    throw new Recusa('OPERACAO_RECUSADA', 'Só se convida um servidor ativo, que tenha e-mail.');
  }
  const address = pageAddress(act, 'admin', 'nova-senha');
  const url = await createLink(act, address, INVITATION_DAYS * 24, { email, usuarioId: id });
  await sendMail(act, {
    para: email,
    assunto: 'O seu acesso ao sistema de tributos',
    paragrafos: [
      `Você tem acesso ao sistema de tributos de ${act.tenant.nome}, com o usuário "${login}".`,
      `Escolha a sua senha para começar. O link vale por ${INVITATION_DAYS} dias, e uma só vez.`,
    ],
    acao: { rotulo: 'Escolher a senha', url },
  });
}
