import type { Usuario } from '../access/access.entity.js';
import { pageAddress } from '../access/links.js';
import type { Act } from '../audit/act.js';
import { canSendMail, sendMail } from '../messages/index.js';
import { IdentidadeExterna } from './identity.entity.js';

/**
 * Whoever held a citizen's account before its new password may have added their own identity to it. So the only ones that
 * stay are those that prove the CPF with which it was opened. Staff get theirs from an administrator.
 */
export async function closeOtherWays(act: Act, { id, tipo, email, cpfDeclarado }: Usuario): Promise<void> {
  if (tipo !== 'cidadao') return;
  const identities = await act.em.find(IdentidadeExterna, { usuarioId: id });
  const doubtful = identities.filter(({ documento }) => !documento || documento !== cpfDeclarado);
  act.em.remove(doubtful);
  if (doubtful.length === 0 || !email || !(await canSendMail(act))) return;
  await sendMail(act, {
    para: email,
    assunto: 'Confira os seus meios de entrar',
    paragrafos: [
      'Com a nova senha, a sua conta deixou de aceitar os provedores de login e certificados que não provam o seu CPF.',
      'Se você usava um deles, entre com a senha e acrescente-o de novo em "Minha conta".',
    ],
    acao: { rotulo: 'Abrir a minha conta', url: pageAddress(act, 'portal', 'conta') },
  });
}
