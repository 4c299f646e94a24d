import { encontrado } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { Token } from './access.entity.js';
import { MANAGE_ACCESS } from './acesso.js';
import { can } from './actor.js';
import { managedUsuario } from './usuarios.js';

/** One's own, or for an administrator anybody's. Another's is otherwise not there. */
export async function encerrarSessao(act: Act, id: string): Promise<number> {
  const { actor } = act;
  const owner = can(actor, MANAGE_ACCESS) ? { $ne: null } : actor.id;
  const token = encontrado(await act.em.findOne(Token, { id, usuarioId: owner }), 'a sessão', 'id');
  if (token.usuarioId && token.usuarioId !== actor.id) await managedUsuario(act, token.usuarioId);
  if (token.revogadoEm) return 0;
  token.revogadoEm = act.agora;
  return 1;
}
